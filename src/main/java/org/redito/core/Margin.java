package org.redito.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How far estimated values can move a result: one day's interest for each estimated end of a period. Where one line
 * of a ledger ends on the value that the next starts from, their errors cancel, and only the difference counts.
 */
final class Margin {
    /** How much of each value the result holds: positive where a period ends on it. */
    private final Map<SeriesDay, Double> units = new HashMap<>();

    /** What a unit of each series is worth on the last day that it was used. */
    private final Map<String, Double> unitWorth = new HashMap<>();

    void add(Accrual accrual, BigDecimal capital) {
        double amount = capital.doubleValue();
        for (Accrual.Leg leg : accrual.legs()) {
            boolean compounds = accrual.method() == Accrual.Method.RATIO;
            double held = compounds ? amount / leg.startValue().doubleValue() : amount;
            double worth = compounds ? leg.endValue().doubleValue() : 1;
            units.merge(new SeriesDay(leg.series(), leg.start()), -held, Double::sum);
            units.merge(new SeriesDay(leg.series(), leg.end()), held, Double::sum);
            unitWorth.merge(leg.series(), worth, Math::max);
            amount = held * worth;
        }
    }

    /** In money, rounded up to the cent; nothing when no estimate has a margin. */
    Optional<BigDecimal> of(Map<SeriesDay, Estimate> estimates) {
        return estimates.entrySet().stream()
                .flatMap(used -> used.getValue().dayOfInterest().stream()
                        .map(day -> day.doubleValue()
                                * Math.abs(units.getOrDefault(used.getKey(), 0.0))
                                * unitWorth.getOrDefault(used.getKey().series(), 0.0)))
                .reduce(Double::sum)
                .map(margin -> BigDecimal.valueOf(margin).setScale(2, RoundingMode.UP));
    }
}
