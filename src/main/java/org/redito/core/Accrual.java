package org.redito.core;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.HUNDRED;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The table values of one stretch of time, and the interest that they give. */
public record Accrual(Method method, List<Leg> legs) {

    public enum Method {
        /** {@code end / start − 1}, for accumulated factors. */
        RATIO,
        /** {@code end − start}, for factors that do not capitalise. */
        DIFFERENCE,
        /** {@code (100 + end) / (100 + start) − 1}, for accumulated percentages. */
        PERCENT_RATIO
    }

    /** The part of a stretch that lies on one series. Only a change of series makes a second one. */
    public record Leg(String series, LocalDate start, BigDecimal startValue, LocalDate end, BigDecimal endValue) {}

    public Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    /** The interest on a capital. It divides once, at the end, so that exact ties round as the publisher's do. */
    public BigDecimal interestOn(BigDecimal capital, int decimals) {
        if (method == Method.DIFFERENCE) {
            return Decimals.round(capital.multiply(last().endValue().subtract(first().startValue())), decimals);
        }
        BigDecimal offset = method == Method.PERCENT_RATIO ? HUNDRED : ZERO;
        BigDecimal ends = ONE;
        BigDecimal starts = ONE;
        for (Leg leg : legs) {
            ends = ends.multiply(leg.endValue().add(offset));
            starts = starts.multiply(leg.startValue().add(offset));
        }
        return capital.multiply(ends.subtract(starts)).divide(starts, decimals, HALF_UP);
    }

    /** {@link #interestOn} with its figures put in. */
    public Formula formula(BigDecimal capital) {
        if (legs.size() == 2) {
            return Formula.of(
                    "{0} × ({1} / {2} × {3} / {4} − 1)",
                    capital, first().endValue(), first().startValue(), last().endValue(), last().startValue());
        }
        String pattern = switch (method) {
            case RATIO -> "{0} × ({1} / {2} − 1)";
            case DIFFERENCE -> "{0} × ({1} − {2})";
            case PERCENT_RATIO -> "{0} × ((100 + {1}) / (100 + {2}) − 1)";
        };
        return Formula.of(pattern, capital, first().endValue(), first().startValue());
    }
}
