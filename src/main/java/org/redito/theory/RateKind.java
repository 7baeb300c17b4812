package org.redito.theory;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/** The ways to state a compound rate. All convert through the force of interest, which is a fraction a year. */
public enum RateKind {
    EFFECTIVE("ln(1 + {0} / 100)", "(e^{0} − 1) × 100"),
    NOMINAL("{1} × ln(1 + {0} / 100 / {1})", "{1} × (e^({0} / {1}) − 1) × 100"),
    DISCOUNT("−ln(1 − {0} / 100)", "(1 − e^−{0}) × 100"),
    NOMINAL_DISCOUNT("−{1} × ln(1 − {0} / 100 / {1})", "{1} × (1 − e^(−{0} / {1})) × 100"),
    FORCE("{0} / 100", "{0} × 100");

    private final String toForce;
    private final String fromForce;

    RateKind(String toForce, String fromForce) {
        this.toForce = toForce;
        this.fromForce = fromForce;
    }

    public boolean isNominal() {
        return this == NOMINAL || this == NOMINAL_DISCOUNT;
    }

    /**
     * @param periods conversions a year; only nominal kinds use it
     * @param field named when the rate takes all of the capital, or more
     */
    public BigDecimal force(BigDecimal percent, BigDecimal periods, String field) {
        if (this == FORCE) {
            return percent.movePointLeft(2);
        }
        BigDecimal signedPeriods = signedPeriods(periods);
        BigDecimal growth = ONE.add(percent.movePointLeft(2).divide(signedPeriods, PRECISE));
        if (growth.signum() <= 0) {
            throw InvalidInputException.of(
                    field,
                    signedPeriods.signum() > 0 ? "error.above" : "error.below",
                    number(signedPeriods.negate().multiply(HUNDRED)));
        }
        return Growth.log(growth).multiply(signedPeriods, PRECISE);
    }

    /** The rate of this kind, in percent, that equals a force of interest. Not rounded. */
    public BigDecimal rate(BigDecimal force, BigDecimal periods, String field) {
        if (this == FORCE) {
            return force.movePointRight(2);
        }
        BigDecimal signedPeriods = signedPeriods(periods);
        return Growth.exp(force.divide(signedPeriods, PRECISE), field)
                .subtract(ONE)
                .multiply(signedPeriods)
                .movePointRight(2);
    }

    /** A rate of this kind as one of another, at 6 decimals. */
    public BigDecimal convert(
            BigDecimal value, BigDecimal periods, RateKind target, BigDecimal targetPeriods, Working working) {
        BigDecimal force = force(value, periods, "value");
        BigDecimal converted = Growth.result(target.rate(force, targetPeriods, "value"), 6, "value");
        working.step("force", Formula.of(toForce, value, periods), number(Growth.shown(force)));
        working.step(
                "converted-rate", Formula.of(target.fromForce, Growth.shown(force), targetPeriods), percent(converted));
        return converted;
    }

    /** A discount rate behaves as an interest rate with a negative number of periods. */
    private BigDecimal signedPeriods(BigDecimal periods) {
        BigDecimal count = isNominal() ? periods : ONE;
        return this == DISCOUNT || this == NOMINAL_DISCOUNT ? count.negate() : count;
    }
}
