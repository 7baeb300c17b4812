package org.redito.peru;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.redito.core.BusinessCalendar;
import org.redito.core.Decimals;
import org.redito.core.Series;
import org.redito.core.Source;

/** Builds the SBS's daily and accumulated factors from daily rates, at 8 decimals. */
public final class SbsFactors {
    public static final int PUBLISHED_DECIMALS = 5;
    private static final int WORKING_DECIMALS = 8;

    private SbsFactors() {}

    /** @param annualRate effective, in percent */
    public static BigDecimal daily(BigDecimal annualRate) {
        return Decimals.round(
                Decimals.power(Decimals.onePlusPercent(annualRate), 1, 360).subtract(ONE), WORKING_DECIMALS);
    }

    public static BigDecimal accumulate(BigDecimal previous, BigDecimal daily, boolean capitalises) {
        return Decimals.round(capitalises ? previous.multiply(ONE.add(daily)) : previous.add(daily), WORKING_DECIMALS);
    }

    /**
     * The factors of the days after a published one, with 5 decimals. Weekends keep Friday's rate, and the chain stops
     * at the first weekday without a rate or on {@code last}.
     */
    public static SortedMap<LocalDate, BigDecimal> chain(
            Source published, LocalDate last, Series dailyRates, boolean capitalises) {
        SortedMap<LocalDate, BigDecimal> factors = new TreeMap<>();
        Map<BigDecimal, BigDecimal> dailyByRate = new HashMap<>();
        BigDecimal accumulated = published.value();
        for (LocalDate day = published.date().plusDays(1); !day.isAfter(last); day = day.plusDays(1)) {
            Optional<Source> rate = rateOn(day, dailyRates);
            if (rate.isEmpty()) {
                break;
            }
            accumulated = accumulate(
                    accumulated, dailyByRate.computeIfAbsent(rate.get().value(), SbsFactors::daily), capitalises);
            factors.put(day, Decimals.round(accumulated, PUBLISHED_DECIMALS));
        }
        return factors;
    }

    private static Optional<Source> rateOn(LocalDate day, Series dailyRates) {
        Optional<Source> own = dailyRates.on(day);
        return own.isEmpty() && BusinessCalendar.isWeekend(day) ? rateOn(day.minusDays(1), dailyRates) : own;
    }
}
