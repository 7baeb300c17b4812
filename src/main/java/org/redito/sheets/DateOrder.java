package org.redito.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.redito.core.Text;

/** Whether a file's dates put the day first. They are taken to, unless something in the file speaks against it. */
enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)[-/.](\\d{4}|\\d\\d)(?!\\d).*");

    private record Written(String text, int first, int second, int year) {
        static Optional<Written> of(Cell cell) {
            Matcher date = NUMERIC.matcher(cell.text());
            return cell.typed() && date.matches()
                    ? Optional.of(new Written(
                            cell.text(),
                            Integer.parseInt(date.group(1)),
                            Integer.parseInt(date.group(3)),
                            Integer.parseInt(date.group(4)) % 100))
                    : Optional.empty();
        }
    }

    /** @param columns the cells of each column of dates, since one person or program wrote them all */
    static DateOrder of(List<List<Cell>> columns, boolean englishHeadings, Interview interview) {
        List<List<Written>> written = columns.stream()
                .map(cells -> cells.stream()
                        .flatMap(cell -> Written.of(cell).stream())
                        .toList())
                .toList();
        List<Written> telling = written.stream()
                .flatMap(List::stream)
                .filter(date -> date.first() != date.second())
                .toList();
        if (telling.isEmpty()) {
            return DAY_FIRST;
        }
        Optional<Written> monthFirst =
                telling.stream().filter(date -> date.second() > 12).findFirst();
        boolean dayFirst = telling.stream().anyMatch(date -> date.first() > 12);
        boolean sure = dayFirst
                || (monthFirst.isEmpty()
                        && !englishHeadings
                        && written.stream().noneMatch(DateOrder::fitsMonthFirstBetter));
        return interview.decide(
                "order",
                Text.of(
                        "sheet.ask.order",
                        Quotes.of(monthFirst.orElse(telling.get(0)).text())),
                "order",
                List.of(values()),
                monthFirst.isPresent() && !dayFirst ? MONTH_FIRST : DAY_FIRST,
                sure);
    }

    /** Debts fall due on the same day of different months, and are listed in order. */
    private static boolean fitsMonthFirstBetter(List<Written> dates) {
        return distinct(dates, Written::second) < distinct(dates, Written::first)
                || (isSorted(dates, Written::first, Written::second)
                        && !isSorted(dates, Written::second, Written::first));
    }

    private static long distinct(List<Written> dates, ToIntFunction<Written> part) {
        return dates.stream().mapToInt(part).distinct().count();
    }

    private static boolean isSorted(List<Written> dates, ToIntFunction<Written> month, ToIntFunction<Written> day) {
        Comparator<Written> order =
                Comparator.comparingInt(Written::year).thenComparingInt(month).thenComparingInt(day);
        return List.of(order, order.reversed()).stream()
                .anyMatch(way -> IntStream.range(1, dates.size())
                        .allMatch(i -> way.compare(dates.get(i - 1), dates.get(i)) <= 0));
    }
}
