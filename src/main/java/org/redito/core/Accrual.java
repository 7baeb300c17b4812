package org.redito.core;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.HALF_UP;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.core.Decimals.HUNDRED;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The table values of one stretch of time, and the interest that they give.
 *
 * @param agreed the rate, when it comes from no table; the one leg then holds only the dates
 */
public record Accrual(Method method, List<Leg> legs, Optional<AgreedRate> agreed) {
    public Accrual(Method method, List<Leg> legs) {
        this(method, legs, Optional.empty());
    }

    public enum Method {
        /** {@code end / start − 1}, for accumulated factors. */
        RATIO,
        /** {@code end − start}, for factors that do not capitalise. */
        DIFFERENCE,
        /** {@code (100 + end) / (100 + start) − 1}, for accumulated percentages. */
        PERCENT_RATIO,
        /** By an {@link AgreedRate}. */
        AGREED
    }

    /** The part of a stretch that lies on one series. Only a change of series makes a second one. */
    public record Leg(String series, LocalDate start, BigDecimal startValue, LocalDate end, BigDecimal endValue) {}

    public Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    /** The days that earn interest. */
    public long days() {
        return DAYS.between(first().start(), last().end());
    }

    /** Whether unpaid interest earns interest too. */
    public boolean compounds() {
        return agreed.map(rate -> rate.basis().compounds()).orElse(method != Method.DIFFERENCE);
    }

    /** The interest on a capital. It divides once, at the end, so that exact ties round as the publisher's do. */
    public BigDecimal interestOn(BigDecimal capital, int decimals) {
        if (agreed.isPresent()) {
            return agreed.get().interestOn(capital, days(), decimals);
        } else if (method == Method.DIFFERENCE) {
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
        Function<String, Formula> ofEnds =
                pattern -> Formula.of(pattern, capital, first().endValue(), first().startValue());
        return switch (method) {
            case RATIO -> ofEnds.apply("{0} × ({1} / {2} − 1)");
            case DIFFERENCE -> ofEnds.apply("{0} × ({1} − {2})");
            case PERCENT_RATIO -> ofEnds.apply("{0} × ((100 + {1}) / (100 + {2}) − 1)");
            case AGREED -> agreed.orElseThrow().formula(capital, days());
        };
    }
}
