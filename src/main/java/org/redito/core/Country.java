package org.redito.core;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** A country's way of writing numbers, its money and its time zone. */
public enum Country {
    PE('.', ',', Currency.PEN, "America/Lima"),
    AR(',', '.', Currency.ARS, "America/Argentina/Buenos_Aires"),
    MX('.', ',', Currency.MXN, "America/Mexico_City");

    private final char decimalMark;
    private final char groupMark;
    private final Currency currency;
    private final String zone;

    Country(char decimalMark, char groupMark, Currency currency, String zone) {
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
        this.currency = currency;
        this.zone = zone;
    }

    public char decimalMark() {
        return decimalMark;
    }

    public char groupMark() {
        return groupMark;
    }

    public Currency currency() {
        return currency;
    }

    public LocalDate dateAt(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneId.of(zone));
    }
}
