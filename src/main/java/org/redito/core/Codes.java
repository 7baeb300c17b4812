package org.redito.core;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How enum constants are spelt in JSON, URLs and message keys: {@code LEGAL_EFECTIVA} is {@code legal-efectiva}. */
public final class Codes {
    /** Spelt once each, as a page asks for hundreds. */
    private static final Map<Enum<?>, String> SPELT = new ConcurrentHashMap<>();

    private Codes() {}

    public static String of(Enum<?> constant) {
        return SPELT.computeIfAbsent(
                constant, each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** @throws IllegalArgumentException when no constant has the code */
    public static <E extends Enum<E>> E constant(Class<E> type, String code) {
        return Enum.valueOf(type, code.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
