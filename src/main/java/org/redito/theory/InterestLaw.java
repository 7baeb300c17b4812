package org.redito.theory;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.money;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/** How a single amount grows with time. */
public enum InterestLaw {
    SIMPLE_INTEREST("1 + {0} / 100 × {1} / {2}"),
    COMPOUND_INTEREST("(1 + {0} / 100 / {3})^({3} × {1} / {2})"),
    SIMPLE_DISCOUNT("1 / (1 − {0} / 100 × {1} / {2})"),
    COMPOUND_DISCOUNT("(1 − {0} / 100 / {3})^(−{3} × {1} / {2})");

    private final String formula;

    InterestLaw(String formula) {
        this.formula = formula;
    }

    /** What 1 becomes in so many days, at an annual rate in percent that converts {@code periods} times a year. */
    public BigDecimal growth(BigDecimal rate, BigDecimal periods, long days, DayCount dayCount, Working working) {
        BigDecimal years = BigDecimal.valueOf(days).divide(BigDecimal.valueOf(dayCount.daysInYear()), PRECISE);
        BigDecimal simple = rate.movePointLeft(2)
                .multiply(BigDecimal.valueOf(days))
                .divide(BigDecimal.valueOf(dayCount.daysInYear()), PRECISE);
        BigDecimal growth = switch (this) {
            case SIMPLE_INTEREST -> positive(ONE.add(simple));
            case SIMPLE_DISCOUNT -> ONE.divide(positive(ONE.subtract(simple)), PRECISE);
            case COMPOUND_INTEREST ->
                Growth.exp(RateKind.NOMINAL.force(rate, periods, "rate").multiply(years), "rate");
            case COMPOUND_DISCOUNT ->
                Growth.exp(
                        RateKind.NOMINAL_DISCOUNT.force(rate, periods, "rate").multiply(years), "rate");
        };
        working.step(
                "growth",
                Formula.of(formula, rate, days, dayCount.daysInYear(), periods),
                number(Growth.result(growth, 12, "rate")));
        return growth;
    }

    public static BigDecimal accumulate(BigDecimal presentValue, BigDecimal growth, Working working) {
        BigDecimal value = Growth.result(presentValue.multiply(growth), 2, "rate");
        working.step("future-value", Formula.of("{0} × {1}", presentValue, Growth.shown(growth)), money(value));
        return value;
    }

    public static BigDecimal discount(BigDecimal futureValue, BigDecimal growth, Working working) {
        BigDecimal value = Growth.result(futureValue.divide(growth, PRECISE), 2, "rate");
        working.step("present-value", Formula.of("{0} / {1}", futureValue, Growth.shown(growth)), money(value));
        return value;
    }

    private static BigDecimal positive(BigDecimal factor) {
        if (factor.signum() <= 0) {
            throw InvalidInputException.of("rate", "error.no-positive-price");
        }
        return factor;
    }
}
