package org.redito.sheets.rows;

import static org.redito.input.UnreadableException.ifReadable;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.DateReader;
import org.redito.input.DayOrMonth;
import org.redito.sheets.Interview;
import org.redito.sheets.Question.Option;
import org.redito.sheets.Role;
import org.redito.sheets.columns.Table;
import org.redito.sheets.columns.TableUse;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Quotes;
import org.redito.sheets.grid.Term;

/** Whether the day or the month comes first, in all the dates that one person or program wrote. */
public final class DateOrder {
    private DateOrder() {}

    public static DayOrMonth of(List<TableUse> uses, Interview file) {
        Set<String> telling = new LinkedHashSet<>();
        List<List<String>> columns = new ArrayList<>();
        boolean english = false;
        for (Table table :
                uses.stream().filter(TableUse::isRead).map(TableUse::table).toList()) {
            english |= table.block().headings().phrase().says(Term.ENGLISH);
            for (int column : table.columns(Role::isDate)) {
                List<String> dates = table.block().cells(column).stream()
                        .filter(Cell::isTyped)
                        .map(Cell::text)
                        .toList();
                dates.stream().filter(DayOrMonth::matters).forEach(telling::add);
                columns.add(dates);
            }
        }
        if (telling.isEmpty()) {
            return DayOrMonth.DAY_FIRST;
        }
        boolean dayFirst = telling.stream().anyMatch(DayOrMonth.DAY_FIRST::isProvedBy);
        List<String> proofs =
                telling.stream().filter(DayOrMonth.MONTH_FIRST::isProvedBy).toList();
        // One date that exists only with the month first may be a slip.
        boolean sure =
                dayFirst || proofs.size() > 1 || (proofs.isEmpty() && !english && !anyFavoursMonthFirst(columns));
        DayOrMonth guess = dayFirst || proofs.isEmpty() ? DayOrMonth.DAY_FIRST : DayOrMonth.MONTH_FIRST;
        Text prompt = Text.of(
                "sheet.ask.order",
                Quotes.of((proofs.isEmpty() ? telling : proofs).iterator().next()));
        List<Option> options = Interview.options("sheet.order.day-first", "sheet.order.month-first");
        return Codes.constant(DayOrMonth.class, file.decide("order", prompt, options, Codes.of(guess), sure));
    }

    private static boolean anyFavoursMonthFirst(List<List<String>> columns) {
        return columns.stream().anyMatch(dates -> DayOrMonth.favoursMonthFirst(dates, true));
    }

    /** A program set to the other order turns round the dates that it can, and leaves the rest as text. */
    static boolean storedAreSwapped(List<Cell> column, Interview file) {
        List<String> typed = new ArrayList<>();
        List<LocalDate> stored = new ArrayList<>();
        for (Cell cell : column) {
            if (cell.isDay() && cell.isTyped()) {
                typed.add(cell.text());
            } else if (cell.isDay()) {
                ifReadable(() -> DateReader.exact(cell.text())).ifPresent(stored::add);
            }
        }
        Optional<LocalDate> telling =
                stored.stream().filter(date -> !swapped(date).equals(date)).findFirst();
        Predicate<String> oneWay =
                text -> DayOrMonth.DAY_FIRST.isProvedBy(text) || DayOrMonth.MONTH_FIRST.isProvedBy(text);
        boolean leftAsText = !typed.isEmpty() && typed.stream().allMatch(oneWay);
        if (telling.isEmpty() || !leftAsText || stored.stream().anyMatch(date -> date.getDayOfMonth() > 12)) {
            return false;
        }
        Value date = Value.day(telling.get());
        Text turned = Text.of("sheet.stored.no", Value.day(swapped(telling.get())));
        return !file.confirm("stored", Text.of("sheet.ask.stored", date), Text.of("sheet.stored.yes", date), turned);
    }

    static LocalDate swapped(LocalDate date) {
        return date.getDayOfMonth() > 12
                ? date
                : LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
    }
}
