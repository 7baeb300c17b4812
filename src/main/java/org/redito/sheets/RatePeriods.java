package org.redito.sheets;

import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.redito.core.Text;

/** When each rate of a table starts. A rate holds until the next, so days that the table leaves uncovered are asked about. */
final class RatePeriods {
    private final Table table;
    private final Optional<Dates> starts;
    private final Dates ends;

    /** @param line nothing for days that earn no interest */
    record Period(Optional<Line> line, Dates.Dated start) {}

    RatePeriods(Table table, Optional<Dates> starts, Dates ends) {
        this.table = table;
        this.starts = starts;
        this.ends = ends;
    }

    List<Period> of(List<Line> lines) {
        List<Line> sorted = lines.stream()
                .sorted(Comparator.comparing(
                        line -> starts.orElse(ends).of(line, Side.DEBT).date().orElse(LocalDate.MAX)))
                .toList();
        List<Period> periods = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            periods.add(new Period(Optional.of(sorted.get(i)), start(sorted, i)));
        }
        List<Line> beforeGaps = new ArrayList<>();
        List<LocalDate> gaps = new ArrayList<>();
        for (int i = 0; i + 1 < sorted.size(); i++) {
            Optional<LocalDate> next = periods.get(i + 1).start().date();
            Optional<LocalDate> gap = dayAfter(sorted.get(i))
                    .filter(after -> next.filter(after::isBefore).isPresent());
            if (gap.isPresent()) {
                beforeGaps.add(sorted.get(i));
                gaps.add(gap.get());
            }
        }
        if (!gaps.isEmpty()) {
            periods.addAll(ask("gaps", Text.of("sheet.gaps", Quotes.rows(beforeGaps)), gaps));
        }
        sorted.stream()
                .skip(Math.max(0, sorted.size() - 1))
                .flatMap(last -> dayAfter(last).stream())
                .filter(after -> !after.isAfter(table.target().finalDate()))
                .forEach(after -> periods.addAll(
                        ask("end", Text.of("sheet.table-ends", day(after.minusDays(1))), List.of(after))));
        return periods;
    }

    /** With only last days, a rate starts after the one before. The first has no start, and the form asks for it. */
    private Dates.Dated start(List<Line> sorted, int index) {
        if (starts.isPresent()) {
            return starts.get().of(sorted.get(index), Side.DEBT);
        }
        boolean readable = index > 0 && dayAfter(sorted.get(index)).isPresent();
        return (readable ? dayAfter(sorted.get(index - 1)) : Optional.<LocalDate>empty())
                .map(Dates.Dated::of)
                .orElse(new Dates.Dated("", Optional.empty()));
    }

    private Optional<LocalDate> dayAfter(Line line) {
        boolean month = line.at(table.columns().of(Role.UNTIL)).shape() == Cell.Shape.MONTH;
        return ends.of(line, Side.DEBT).date().map(end -> month ? end.plusMonths(1) : end.plusDays(1));
    }

    private List<Period> ask(String key, Text fact, List<LocalDate> firstDays) {
        boolean goesOn = table.interview()
                .confirm(
                        key,
                        Text.of("both", fact, Text.of("sheet.ask.uncovered")),
                        Text.of("sheet.uncovered.yes"),
                        Text.of("sheet.uncovered.no"));
        table.warn(Text.of("both", fact, Text.of(goesOn ? "sheet.warn.goes-on" : "sheet.warn.no-interest")));
        return goesOn
                ? List.of()
                : firstDays.stream()
                        .map(first -> new Period(Optional.empty(), Dates.Dated.of(first)))
                        .toList();
    }
}
