package org.redito.mexico;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.core.Value.count;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.redito.core.BusinessCalendar;
import org.redito.core.InvalidInputException;

/**
 * Which fixings a coupon observes.
 *
 * @param lookbackDays each day takes the fixing of this many business days earlier
 * @param observationShift move the whole period back by the lookback instead, weights included
 * @param lockoutDays this many last business days repeat the fixing before them
 */
public record CouponConvention(Compounding compounding, int lookbackDays, boolean observationShift, int lockoutDays) {
    private static final BusinessCalendar BANKS = MexicanBanks.CALENDAR;

    /** The fixing that applies from a date for so many days. */
    public record Observation(LocalDate date, int days, LocalDate fixingDate) {}

    /** Whether the rate follows from two index values. Otherwise it is multiplied out day by day. */
    public boolean usesIndex() {
        return lockoutDays == 0 && (lookbackDays == 0 || observationShift);
    }

    /** Where an end of the coupon period lies in the observed period. */
    public LocalDate observed(LocalDate date) {
        return observationShift ? BANKS.shift(date, -lookbackDays) : date;
    }

    /** One observation for each business day of the observed period, and one for a start on a closed day. */
    public List<Observation> observations(LocalDate start, LocalDate end) {
        List<Observation> observations = new ArrayList<>();
        LocalDate day = observed(start);
        LocalDate last = observed(end);
        LocalDate fixing = BANKS.shift(BANKS.previousOrSame(day), observationShift ? 0 : -lookbackDays);
        for (; day.isBefore(last); day = BANKS.next(day), fixing = BANKS.next(fixing)) {
            long days = Math.min(DAYS.between(day, BANKS.next(day)), DAYS.between(day, last));
            observations.add(new Observation(day, (int) days, fixing));
        }
        int free = observations.size() - lockoutDays;
        if (observations.isEmpty()) {
            throw InvalidInputException.of("lookbackDays", "error.shift-empties-period");
        } else if (free < 1) {
            throw InvalidInputException.of("lockoutDays", "error.lockout-too-long", count(observations.size() - 1L));
        }
        LocalDate locked = observations.get(free - 1).fixingDate();
        observations
                .subList(free, observations.size())
                .replaceAll(own -> new Observation(own.date(), own.days(), locked));
        return observations;
    }
}
