package org.redito.rates.sync;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.stream.Stream;
import org.redito.peru.SbsRate;
import org.redito.rates.SbsPage;

/**
 * The order in which the SBS's days are wanted. All of them take many hours, but an estimate needs only a published
 * factor now and then to chain the monthly averages from, so those anchors come early.
 */
final class SbsOrder {
    /** Estimates start here, and those in dollars only at their first published factor. */
    private static final LocalDate FIRST_ANCHOR = LocalDate.of(2001, 12, 16);

    private SbsOrder() {}

    /** Today and yesterday, then the anchors, then every other day from the newest back. */
    static Stream<SbsDay> from(LocalDate today) {
        Stream<LocalDate> everyDay =
                Stream.iterate(today, date -> !date.isBefore(SbsRate.FIRST_DAY), date -> date.minusDays(1));
        return Stream.concat(Stream.concat(Stream.of(today, today.minusDays(1)), anchors(today)), everyDay)
                .distinct()
                .flatMap(date -> Arrays.stream(SbsPage.values()).map(page -> new SbsDay(page, date)));
    }

    /** Both ends of the averages' span, then one day a year between them. */
    private static Stream<LocalDate> anchors(LocalDate today) {
        YearMonth surelyAveraged = YearMonth.from(today).minusMonths(2);
        Stream<LocalDate> yearly = Stream.iterate(
                        YearMonth.of(surelyAveraged.getYear() - 1, Month.NOVEMBER),
                        month -> month.getYear() > FIRST_ANCHOR.getYear(),
                        month -> month.minusYears(1))
                .map(SbsOrder::midweek);
        return Stream.concat(Stream.of(midweek(surelyAveraged), FIRST_ANCHOR), yearly);
    }

    /** The one export known to have repeated a factor was of a Saturday. */
    private static LocalDate midweek(YearMonth month) {
        return month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY));
    }
}
