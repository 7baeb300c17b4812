package org.redito.sheets.rows;

import static org.redito.input.UnreadableException.ifReadable;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.DateReader;
import org.redito.sheets.Interview;
import org.redito.sheets.Question.Option;
import org.redito.sheets.Role;
import org.redito.sheets.columns.Table;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Line;
import org.redito.sheets.grid.Quotes;

/** The year of each row whose date has none. It comes from the sheet or from the user, and is never supplied. */
final class Years {
    private static final Pattern TWO_DIGITS = Pattern.compile("\\d\\d");
    /** Older debts than these are seldom claimed, and their sheets can state the year. */
    private static final int YEARS_OFFERED = 30;
    /** A fall of this many months, as from November to January, starts the next year. A smaller one may be disorder. */
    private static final int FALL_INTO_NEXT_YEAR = 10;
    /** Under "Cuotas 2024", "ene-22" is a month, but "ene-10" is too long before it to be one. */
    private static final int MOST_YEARS_FROM_TITLE = 5;
    /** The answer that "24-ene" is no day, but January 2024. */
    private static final String MONTHS = "months";

    private final Table table;
    private final Interview interview;
    /** The column's first date, if all its dates of two parts can be a day and a month. */
    private final Optional<Cell> sample;
    /** By row. Where the sheet states no year, they count from 0, and the first is asked. */
    private final Map<Integer, Integer> years = new HashMap<>();

    Years(Table table, int column, Interview interview) {
        this.table = table;
        this.interview = interview;
        List<Cell> partial =
                table.block().cells(column).stream().filter(Cell::isPartOfDate).toList();
        this.sample = areDays(partial) ? partial.stream().findFirst() : Optional.empty();
        carryDown(column);
    }

    /** "10-ene" and "05/01" are days, and "ene-24" is a month, unless the sheet's own year shows otherwise. */
    private boolean areDays(List<Cell> partial) {
        Optional<Integer> stated = table.block().year();
        if (partial.isEmpty()
                || partial.stream().anyMatch(cell -> cell.dayAndMonth().isEmpty())) {
            return false;
        } else if (stated.isPresent() && partial.stream().allMatch(cell -> yearIfMonth(cell) == stated.get())) {
            return false;
        }
        boolean far =
                stated.isPresent() && Math.abs(yearIfMonth(partial.get(0)) - stated.get()) > MOST_YEARS_FROM_TITLE;
        return far || Character.isDigit(partial.get(0).text().charAt(0));
    }

    private static int yearIfMonth(Cell cell) {
        return ifReadable(() -> DateReader.typedMonth(cell.text()).getYear()).orElse(0);
    }

    /** Nothing if the cell is to be read as a month and its year. */
    Optional<MonthDay> dayIn(Cell cell) {
        return sample.isEmpty() || interview.answer("year").orElse("").equals(MONTHS)
                ? Optional.empty()
                : cell.dayAndMonth();
    }

    /** Nothing after months out of order, which may belong to either of two years. */
    Optional<Integer> of(Line line) {
        Integer year = years.get(line.number());
        if (year == null || year >= DateReader.FIRST_YEAR) {
            return Optional.ofNullable(year);
        }
        int last = table.target().spelling().today().getYear();
        List<Option> options = new ArrayList<>();
        for (int each = last; each > last - YEARS_OFFERED; each--) {
            options.add(new Option(Integer.toString(each), Text.of("sheet.just", Value.plain(Integer.toString(each)))));
        }
        if (sample.isPresent() && yearIfMonth(sample.get()) > 0 && yearIfMonth(sample.get()) <= last) {
            Value month = Value.month(DateReader.typedMonth(sample.get().text()));
            options.add(
                    0,
                    new Option(
                            MONTHS,
                            Text.of("sheet.year.months", Quotes.of(sample.get().text()), month)));
        }
        String first = interview.decide("year", Text.of("sheet.ask.year"), options, Integer.toString(last), false);
        return first.equals(MONTHS) ? Optional.empty() : Optional.of(Integer.parseInt(first) + year);
    }

    /** A year written once holds until the months start again. */
    private void carryDown(int column) {
        int year = table.block().year().orElse(0);
        int lastMonth = 0;
        for (Line line : table.block().lines()) {
            int month = line.at(column)
                    .dayAndMonth()
                    .map(MonthDay::getMonthValue)
                    .orElse(line.at(column).monthNumber());
            Cell own = table.cell(line, Role.YEAR);
            Optional<Integer> stated = TWO_DIGITS.matcher(own.text()).matches()
                    ? Optional.of(Integer.valueOf("20" + own.text()))
                    : (line.filled().size() == 1 ? line.asOneCell() : own).yearAlone();
            if (stated.isPresent()) {
                year = stated.get();
            } else if (month > 0 && month < lastMonth) {
                year = year >= 0 && lastMonth - month >= FALL_INTO_NEXT_YEAR ? year + 1 : -1;
            }
            lastMonth = stated.isPresent() || month > 0 ? month : lastMonth;
            if (year >= 0) {
                years.put(line.number(), year);
            }
        }
    }
}
