package org.redito.sheets;

/** What an amount is to the case. */
enum Side {
    DEBT,
    PAYMENT,
    LEFT_OUT;

    Side opposite() {
        return switch (this) {
            case DEBT -> PAYMENT;
            case PAYMENT -> DEBT;
            case LEFT_OUT -> LEFT_OUT;
        };
    }
}
