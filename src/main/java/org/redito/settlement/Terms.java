package org.redito.settlement;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;
import org.redito.core.AccrualRule;

/**
 * The rates of a case, and the days on which its unpaid interest joins the principal.
 *
 * @param rule runs until the first stretch
 * @param stretches by the first day that earns each one's rate; all count days as {@code rule} does
 */
public record Terms(AccrualRule rule, NavigableMap<LocalDate, AccrualRule> stretches, Set<LocalDate> capitalisations) {
    public static Terms of(AccrualRule rule) {
        return new Terms(rule, Collections.emptyNavigableMap(), Set.of());
    }

    /** The rule under which the last day before a cut earns. */
    AccrualRule upTo(LocalDate cut) {
        Map.Entry<LocalDate, AccrualRule> stretch = stretches.floorEntry(rule.endValueDate(cut));
        return stretch == null ? rule : stretch.getValue();
    }

    /** The cuts that accrue up to the eve of each stretch. */
    Stream<LocalDate> rateChanges() {
        return stretches.keySet().stream().map(from -> from.plusDays(DAYS.between(rule.endValueDate(from), from) - 1));
    }
}
