package org.redito.argentina;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.core.IndexSeries;
import org.redito.core.SeriesDay;
import org.redito.core.Working;

/**
 * A rent that changes every few months by an index. Each new rent comes from the previous rounded one.
 *
 * @param lagMonths how many months before an adjustment a monthly index is taken
 */
public record Lease(BigDecimal firstRent, LocalDate start, int everyMonths, PriceIndex index, int lagMonths) {
    /** @param adjusted empty when its index is not out */
    public record Adjustment(LocalDate date, Optional<IndexSeries.Adjusted> adjusted, boolean estimated) {}

    /** The day of an adjustment, counted from the start so that the 31st comes back after a short month. */
    public LocalDate dateOf(int number) {
        return start.plusMonths((long) number * everyMonths);
    }

    /** The date whose index value an adjustment takes. */
    public LocalDate indexDateOf(int number) {
        return index.series().monthly() ? dateOf(number).minusMonths(lagMonths) : dateOf(number);
    }

    /** @throws NotPublishedException naming every value that lies before the end of the table and is not held */
    public List<Adjustment> adjustmentsTo(LocalDate until, Working working) {
        int count = (int) IntStream.iterate(1, number -> !dateOf(number).isAfter(until), number -> number + 1)
                .count();
        List<SeriesDay> needed = IntStream.rangeClosed(0, count)
                .filter(number -> count > 0)
                .mapToObj(this::valueOf)
                .toList();
        working.require(needed.stream()
                .filter(value ->
                        working.table(value.series()).after(value.date()).isPresent())
                .toList());
        needed.stream()
                .filter(value -> working.peek(value.series(), value.date()).isEmpty())
                .forEach(working::want);
        List<Adjustment> adjustments = new ArrayList<>();
        Optional<BigDecimal> rent = Optional.of(firstRent);
        for (int number = 1; number <= count; number++) {
            Optional<IndexSeries.Adjusted> adjusted =
                    rent.isPresent() ? adjust(rent.get(), number, working) : Optional.empty();
            rent = adjusted.map(IndexSeries.Adjusted::result);
            adjustments.add(new Adjustment(
                    dateOf(number),
                    adjusted,
                    working.estimates()
                            .include(index.seriesId(), valueOf(number).date())));
        }
        return adjustments;
    }

    /** Whether the index of an adjustment is already held, as daily ones are some weeks ahead. */
    public boolean isHeld(int number, Working working) {
        return Stream.of(valueOf(number - 1), valueOf(number))
                .allMatch(
                        value -> working.table(value.series()).on(value.date()).isPresent());
    }

    /** One adjustment with its step, or nothing when its index is not out. */
    public Optional<IndexSeries.Adjusted> adjust(BigDecimal rent, int number, Working working) {
        if (Stream.of(valueOf(number - 1), valueOf(number))
                .anyMatch(value -> working.peek(value.series(), value.date()).isEmpty())) {
            return Optional.empty();
        }
        IndexSeries series = index.series();
        IndexSeries.Adjusted adjusted = series.adjust(rent, indexDateOf(number - 1), indexDateOf(number), working);
        working.step(
                "rent",
                adjusted.formula(),
                money(adjusted.result()),
                day(dateOf(number)),
                series.shown(indexDateOf(number)),
                series.shown(indexDateOf(number - 1)));
        return Optional.of(adjusted);
    }

    private SeriesDay valueOf(int number) {
        return index.series().valueFor(indexDateOf(number));
    }
}
