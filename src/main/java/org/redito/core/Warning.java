package org.redito.core;

/** Something the reader should know about a result. The code is stable; its message is {@code warning.<code>}. */
public record Warning(String code, Text detail) {

    public static Warning of(String code, Value... arguments) {
        return new Warning(code, Text.of("warning." + code, arguments));
    }
}
