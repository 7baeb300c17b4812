package org.redito.sheets;

import java.math.BigDecimal;

/** One amount of a row, and what it is taken to be so far. */
record Entry(Line line, int column, Amounts.Amount amount, Side side) {

    Entry as(Side other) {
        return new Entry(line, column, amount, other);
    }

    BigDecimal size() {
        return amount.orZero().abs();
    }

    boolean isNegative() {
        return amount.orZero().signum() < 0;
    }
}
