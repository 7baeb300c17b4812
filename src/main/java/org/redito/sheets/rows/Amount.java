package org.redito.sheets.rows;

import java.math.BigDecimal;
import java.util.Optional;
import org.redito.core.Country;
import org.redito.core.Decimals;

/**
 * The money in one cell.
 *
 * @param value nothing when the cell cannot be read
 * @param text the cell, if it cannot be read; else any currency that the form must see
 * @param fits whether it is in the calculation's currency
 * @param months for how many months running it is owed
 * @param goesOn whether those months have no end, and were counted up to the final date
 */
public record Amount(
        Optional<BigDecimal> value, String text, boolean rounded, boolean fits, int months, boolean goesOn) {
    static final Amount ZERO = of(BigDecimal.ZERO, "", true);

    static Amount of(BigDecimal exact, String currency, boolean fits) {
        BigDecimal cents = Decimals.cents(exact);
        return new Amount(Optional.of(cents), currency, cents.compareTo(exact) != 0, fits, 1, false);
    }

    static Amount unreadable(String text) {
        return new Amount(Optional.empty(), text, false, false, 1, false);
    }

    /** Of all its months; zero if it cannot be read. */
    BigDecimal total() {
        BigDecimal each = value.orElse(Decimals.NO_CENTS);
        return months == 1 ? each : each.multiply(BigDecimal.valueOf(months));
    }

    public boolean recurs() {
        return months > 1 || goesOn;
    }

    Amount plus(BigDecimal other) {
        return new Amount(value.map(own -> own.add(other)), text, rounded, fits, months, goesOn);
    }

    Amount eachMonth(int count, boolean withNoEnd) {
        return new Amount(value, text, rounded, fits, count, withNoEnd);
    }

    /** For the form, without its sign. */
    public String spelt(Country country) {
        String digits = value.map(own -> own.abs().toPlainString()).orElse("");
        return digits.replace(".00", "").replace('.', country.decimalMark()) + text;
    }
}
