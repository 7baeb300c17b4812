package org.redito.core;

import java.util.Locale;

/** How enum constants are spelt in JSON, URLs and message keys: {@code LEGAL_EFECTIVA} is {@code legal-efectiva}. */
public final class Codes {
    private Codes() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
