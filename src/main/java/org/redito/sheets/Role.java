package org.redito.sheets;

/** What a column means. Each is named by the message {@code sheet.role.<code>}. */
public enum Role {
    UNUSED,
    /** A whole date, a month, or the month of a date that {@link #DAY} and {@link #YEAR} complete. */
    DATE,
    /** The date of the {@link #PAYMENT} in the same row. */
    PAID_ON,
    /** The days from a debt's {@link #DATE} until it falls due. */
    TERM,
    /** The last day of a rate. */
    UNTIL,
    DAY,
    YEAR,
    /** An amount whose table, type or sign says whether it is a debt or a payment. */
    AMOUNT,
    DEBT,
    PAYMENT,
    LABEL,
    TYPE,
    CURRENCY,
    /** A running balance, which only checks the reading. */
    BALANCE,
    RATE,
    /** One of the list's choices, known by its heading. */
    OPTION,
    TIME;

    boolean isAmount() {
        return this == AMOUNT || this == DEBT || this == PAYMENT;
    }

    boolean mayRepeat() {
        return isAmount() || this == UNUSED || this == LABEL || this == OPTION;
    }
}
