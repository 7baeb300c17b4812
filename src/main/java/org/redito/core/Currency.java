package org.redito.core;

public enum Currency {
    PEN("S/ "),
    USD("US$ "),
    ARS("$ "),
    MXN("$");

    private final String prefix;

    Currency(String prefix) {
        this.prefix = prefix;
    }

    /** What is written before an amount. */
    public String prefix() {
        return prefix;
    }
}
