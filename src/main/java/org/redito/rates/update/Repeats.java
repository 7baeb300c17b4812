package org.redito.rates.update;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.core.Country;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.rates.Frequency;
import org.redito.rates.Measure;
import org.redito.rates.Publisher;
import org.redito.rates.SeriesInfo;
import org.redito.rates.read.Entry;

/** Finds an old figure that a publisher has served under a newer date, as the SBS and datos.gob.ar have both done. */
public final class Repeats {
    private static final int MONTHS_COMPARED = 3;

    private Repeats() {}

    /** Names the earlier value that this one repeats, in a series that never stands still. */
    public static Optional<Text> problemWith(Entry entry, SeriesInfo info, Series series) {
        LocalDate date = entry.date();
        List<Source> before;
        if (growsEveryDay(info)) {
            before = series.between(date.minusDays(1), date.minusDays(1));
        } else if (movesEveryMonth(info)) {
            before = series.between(date.minusMonths(MONTHS_COMPARED), date.minusDays(1));
        } else {
            return Optional.empty();
        }
        return before.stream()
                .filter(point -> point.value().compareTo(entry.value()) == 0)
                .findFirst()
                .map(earlier -> Text.of(
                        "error.repeats", Value.number(entry.value()), info.shown(date), info.shown(earlier.date())));
    }

    /** A day's interest in dollars, or on a judicial deposit, can be too small to show in five decimals. */
    public static boolean growsEveryDay(SeriesInfo info) {
        return info.publisher() == Publisher.SBS
                && info.isSynced()
                && info.measure() != Measure.RATE
                && !info.id().endsWith("-usd");
    }

    /** Mexico's prices are steady enough to come back to the same three decimals. */
    private static boolean movesEveryMonth(SeriesInfo info) {
        return info.frequency() == Frequency.MONTHLY
                && info.measure() == Measure.PRICE_INDEX
                && info.publisher().country() == Country.AR;
    }
}
