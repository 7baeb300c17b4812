package org.redito.input;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which number is the day in a date such as 3/1/2024, and how a column of dates gives that away. */
public enum DayOrMonth {
    DAY_FIRST,
    MONTH_FIRST;

    /** After any weekday: the two numbers, and the rest from the year on. */
    private static final Pattern TWO_WAYS =
            Pattern.compile("(?:\\p{L}+\\.?,? )?(\\d\\d?)[-/. ]+(\\d\\d?)[-/. ]+((?:\\d\\d){1,2}(?!\\d).*)");

    private static final Pattern COMPACT = Pattern.compile("([0-3]\\d)([0-3]\\d)((?:19|20)\\d\\d)");

    /** A date of this order, with its day first. One that starts with its year, or names its month, stays as it is. */
    public String dayFirst(String date) {
        if (this == DAY_FIRST) {
            return date;
        }
        Matcher parts = TWO_WAYS.matcher(date);
        if (!parts.matches()) {
            parts = COMPACT.matcher(date);
        }
        return parts.matches() ? parts.group(2) + "/" + parts.group(1) + "/" + parts.group(3) : date;
    }

    public Optional<LocalDate> read(String date) {
        return UnreadableException.ifReadable(() -> DateReader.typed(dayFirst(date)));
    }

    /** Whether a date exists in this order alone. */
    public boolean isProvedBy(String date) {
        return read(date).isPresent()
                && (this == DAY_FIRST ? MONTH_FIRST : DAY_FIRST).read(date).isEmpty();
    }

    /** Whether the order makes any difference to a date. */
    public static boolean matters(String date) {
        return !DAY_FIRST.read(date).equals(MONTH_FIRST.read(date));
    }

    /**
     * Whether a column reads better with the month first: more of its dates exist; or else they fall in more months, for
     * a monthly column, or closer together, for a daily one; or else only then are they in order.
     */
    public static boolean favoursMonthFirst(List<String> column, boolean monthly) {
        Comparator<List<LocalDate>> better = Comparator.<List<LocalDate>>comparingInt(List::size)
                .thenComparingLong(dates -> monthly ? months(dates) : -span(dates))
                .thenComparing(DayOrMonth::isInOrder);
        return better.compare(MONTH_FIRST.readAll(column), DAY_FIRST.readAll(column)) > 0;
    }

    private List<LocalDate> readAll(List<String> column) {
        return column.stream().flatMap(date -> read(date).stream()).toList();
    }

    private static long months(List<LocalDate> dates) {
        return dates.stream().map(YearMonth::from).distinct().count();
    }

    private static long span(List<LocalDate> dates) {
        return dates.isEmpty() ? 0 : DAYS.between(Collections.min(dates), Collections.max(dates));
    }

    private static boolean isInOrder(List<LocalDate> dates) {
        return Stream.of(Comparator.<LocalDate>naturalOrder(), Comparator.<LocalDate>reverseOrder())
                .anyMatch(way -> dates.equals(dates.stream().sorted(way).toList()));
    }
}
