package org.redito.theory;

import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.count;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/**
 * Signed flows whose present values add up to zero. Each method finds one unknown, at 6 decimals, or says that no
 * single value solves the equation.
 *
 * @param periods how often a year the nominal rate converts
 */
public record EquationOfValue(List<Flow> known, BigDecimal periods) {
    /** An unknown rate is sought where a conversion period multiplies money by 1/1000 to 1000. */
    static final double WIDEST_FORCE = Math.log(1000);

    /** @param time in years */
    public record Flow(BigDecimal time, BigDecimal amount) {}

    public BigDecimal amountAt(BigDecimal time, BigDecimal rate, Working working) {
        BigDecimal force = RateKind.NOMINAL.force(rate, periods, "rate");
        BigDecimal value = presentValue(rate, force, working);
        BigDecimal amount = Growth.result(value.negate().multiply(Growth.exp(force.multiply(time), "rate")), 6, "rate");
        working.step(
                "unknown-amount",
                Formula.of("−{0} × (1 + {1} / 100 / {2})^({2} × {3})", Growth.shown(value), rate, periods, time),
                number(amount));
        return amount;
    }

    public BigDecimal timeOf(BigDecimal amount, BigDecimal rate, Working working) {
        BigDecimal force = RateKind.NOMINAL.force(rate, periods, "rate");
        BigDecimal value = presentValue(rate, force, working);
        if (force.signum() == 0 || amount.signum() == 0) {
            throw InvalidInputException.of(
                    "flows", value.add(amount).signum() == 0 ? "error.any-value-solves" : "error.no-solution");
        } else if (value.signum() * amount.signum() >= 0) {
            throw InvalidInputException.of("flows", "error.no-solution-signs");
        }
        BigDecimal time =
                Growth.result(Growth.log(amount.negate().divide(value, PRECISE)).divide(force, PRECISE), 6, "rate");
        working.step(
                "unknown-time",
                Formula.of(
                        "ln(−{0} / {1}) / ({2} × ln(1 + {3} / 100 / {2}))", amount, Growth.shown(value), periods, rate),
                number(time));
        explainEquatedTime(amount, working);
        if (time.signum() < 0) {
            working.warn("time-in-the-past");
        }
        return time;
    }

    /** The nominal annual rate, in percent. */
    public BigDecimal rate(Working working) {
        SortedMap<BigDecimal, BigDecimal> byTime = new TreeMap<>();
        known.forEach(flow -> byTime.merge(flow.time(), flow.amount(), BigDecimal::add));
        byTime.values().removeIf(amount -> amount.signum() == 0);
        if (byTime.isEmpty()) {
            throw InvalidInputException.of("rate", "error.any-value-solves");
        }
        double perYear = periods.doubleValue();
        ExponentialSum sum = new ExponentialSum(
                byTime.keySet().stream()
                        .mapToDouble(time -> time.doubleValue() * perYear)
                        .toArray(),
                byTime.values().stream().mapToDouble(BigDecimal::doubleValue).toArray());
        List<BigDecimal> rates = sum.roots(-WIDEST_FORCE, WIDEST_FORCE).stream()
                .map(force -> Decimals.round(100 * perYear * Math.expm1(force), 6))
                .distinct()
                .toList();
        if (rates.isEmpty()) {
            boolean oneSign =
                    byTime.values().stream().map(BigDecimal::signum).distinct().count() == 1;
            throw InvalidInputException.of("rate", oneSign ? "error.no-solution-signs" : "error.no-rate");
        } else if (rates.size() > 1) {
            throw InvalidInputException.of(
                    "rate",
                    "error.several-solutions",
                    count(rates.size()),
                    percent(rates.get(0)),
                    percent(rates.get(1)));
        }
        working.step("unknown-rate", equation(rates.get(0)), percent(rates.get(0)));
        return rates.get(0);
    }

    private Formula equation(BigDecimal rate) {
        List<Number> figures = new ArrayList<>(List.of(rate, periods));
        StringJoiner terms = new StringJoiner(" + ", "", " = 0");
        for (Flow flow : known) {
            terms.add("{" + figures.size() + "} / (1 + {0} / 100 / {1})^({1} × {" + (figures.size() + 1) + "})");
            figures.addAll(List.of(flow.amount(), flow.time()));
        }
        return Formula.of(terms.toString(), figures.toArray(Number[]::new));
    }

    private BigDecimal presentValue(BigDecimal rate, BigDecimal force, Working working) {
        BigDecimal sum = ZERO;
        for (Flow flow : known) {
            BigDecimal value = flow.amount()
                    .multiply(Growth.exp(force.multiply(flow.time()).negate(), "rate"), PRECISE);
            working.step(
                    "flow-value",
                    Formula.of("{0} / (1 + {1} / 100 / {2})^({2} × {3})", flow.amount(), rate, periods, flow.time()),
                    number(Growth.result(value, 6, "rate")),
                    number(flow.time()));
            sum = sum.add(value);
        }
        return sum;
    }

    /** When one payment replaces the sum of the others, their weighted mean time is the classic first guess. */
    private void explainEquatedTime(BigDecimal amount, Working working) {
        BigDecimal total = known.stream().map(Flow::amount).reduce(ZERO, BigDecimal::add);
        if (total.add(amount).signum() == 0) {
            BigDecimal weighted = known.stream()
                    .map(flow -> flow.amount().multiply(flow.time()))
                    .reduce(ZERO, BigDecimal::add);
            working.step(
                    "equated-time",
                    Formula.of("{0} / {1}", weighted, total),
                    number(weighted.divide(total, 6, HALF_UP)));
        }
    }
}
