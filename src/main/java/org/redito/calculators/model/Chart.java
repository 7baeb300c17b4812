package org.redito.calculators.model;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.rates.Catalogue;
import org.redito.rates.Measure;

/**
 * Points in order of x, which is a date, a month or a number.
 *
 * @param bars whether they are separate amounts, drawn up from zero, rather than a line
 */
public record Chart(Text title, List<Point> points, boolean bars) {
    private static final int MOST_POINTS = 90;

    /** @param joined whether a line may be drawn from the point before; never across a gap in a table */
    public record Point(Value x, Value y, boolean joined) {}

    /** A chart of evenly picked items, or nothing when there are too few to show a movement. */
    private static <T> Optional<Chart> of(
            Text title, List<T> items, Function<T, Value> x, Function<T, Value> y, BiPredicate<T, T> joins) {
        if (items.size() < 2) {
            return Optional.empty();
        }
        List<Point> points = new ArrayList<>();
        int stride = (items.size() + MOST_POINTS - 1) / MOST_POINTS;
        boolean unbroken = false;
        for (int i = 0; i < items.size(); i++) {
            unbroken = unbroken && joins.test(items.get(i - 1), items.get(i));
            if (i % stride == 0 || i == items.size() - 1) {
                points.add(new Point(x.apply(items.get(i)), y.apply(items.get(i)), unbroken));
                unbroken = true;
            }
        }
        return Optional.of(new Chart(title, points, false));
    }

    public static Optional<Chart> ofBars(Text title, SortedMap<LocalDate, BigDecimal> amounts) {
        return ofLine(title, List.copyOf(amounts.entrySet()), bar -> day(bar.getKey()), bar -> money(bar.getValue()))
                .map(chart -> new Chart(title, chart.points(), true));
    }

    public static <T> Optional<Chart> ofLine(Text title, List<T> items, Function<T, Value> x, Function<T, Value> y) {
        return of(title, items, x, y, (earlier, later) -> true);
    }

    /** A chart over a table's values. Computed ones are left out, and gaps stay gaps. */
    public static Optional<Chart> ofPublished(Text title, List<Source> values, Function<Source, Value> y) {
        return of(
                title,
                values.stream()
                        .filter(value -> value.origin() != Origin.COMPUTED)
                        .toList(),
                value -> Catalogue.behind(value).shown(value.date()),
                y,
                (earlier, later) -> Catalogue.behind(later)
                        .frequency()
                        .gap(earlier.date(), later.date())
                        .isEmpty());
    }

    /** A series itself, between two dates. */
    public static Optional<Chart> ofSeries(Series series, LocalDate from, LocalDate to) {
        boolean isRate = Catalogue.get(series.id()).measure() == Measure.RATE;
        return ofPublished(
                Text.seriesName(series.id()),
                series.between(from, to),
                value -> isRate ? percent(value.value()) : number(value.value()));
    }
}
