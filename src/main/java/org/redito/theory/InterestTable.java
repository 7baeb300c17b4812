package org.redito.theory;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** The compound-interest table of appendix B of the thesis, for any rate. Every figure has 6 decimals. */
public record InterestTable(List<Constant> constants, List<Row> rows) {
    private static final List<Integer> FREQUENCIES = List.of(2, 3, 4, 6, 12);

    public record Constant(String symbol, BigDecimal value) {}

    public record Row(
            int n,
            BigDecimal discount,
            BigDecimal accumulation,
            BigDecimal annuity,
            BigDecimal accumulatedAnnuity,
            BigDecimal sinkingFund) {}

    /** @param rate effective for one period, in percent */
    public static InterestTable of(BigDecimal rate, int periods, Working working) {
        BigDecimal force = RateKind.EFFECTIVE.force(rate, ONE, "rate");
        BigDecimal growth = Decimals.onePlusPercent(rate);
        List<Row> rows = new ArrayList<>();
        BigDecimal accumulation = ONE;
        BigDecimal accumulated = ZERO;
        for (int n = 1; n <= periods; n++) {
            accumulated = accumulated.add(accumulation, PRECISE);
            accumulation = accumulation.multiply(growth, PRECISE);
            rows.add(new Row(
                    n,
                    entry(ONE.divide(accumulation, PRECISE)),
                    entry(accumulation),
                    entry(accumulated.divide(accumulation, PRECISE)),
                    entry(accumulated),
                    entry(ONE.divide(accumulated, PRECISE))));
        }
        Row last = rows.get(periods - 1);
        working.step("growth", Formula.of("{0}^{1}", growth, periods), number(last.accumulation()));
        working.step(
                "table-annuity",
                Formula.of(rate.signum() == 0 ? "{1}" : "(1 − {0}^−{1}) / ({0} − 1)", growth, periods),
                number(last.annuity()));
        return new InterestTable(constants(force), rows);
    }

    private static List<Constant> constants(BigDecimal force) {
        List<Constant> constants = new ArrayList<>();
        addRates(constants, "i", RateKind.NOMINAL, force);
        addRates(constants, "d", RateKind.NOMINAL_DISCOUNT, force);
        constants.add(new Constant("δ", entry(force)));
        addPowers(constants, "(1 + i)", force);
        addPowers(constants, "(1 − d)", force.negate());
        return constants;
    }

    private static void addRates(List<Constant> constants, String symbol, RateKind kind, BigDecimal force) {
        constants.add(new Constant(symbol, entry(kind.rate(force, ONE, "rate").movePointLeft(2))));
        for (int m : FREQUENCIES) {
            constants.add(new Constant(
                    symbol + "(" + m + ")",
                    entry(kind.rate(force, BigDecimal.valueOf(m), "rate").movePointLeft(2))));
        }
    }

    private static void addPowers(List<Constant> constants, String symbol, BigDecimal force) {
        constants.add(new Constant(symbol, entry(Growth.exp(force, "rate"))));
        for (int m : FREQUENCIES) {
            constants.add(new Constant(
                    symbol + "^(1/" + m + ")",
                    entry(Growth.exp(force.divide(BigDecimal.valueOf(m), PRECISE), "rate"))));
        }
    }

    private static BigDecimal entry(BigDecimal figure) {
        return Growth.result(figure, 6, "periods");
    }
}
