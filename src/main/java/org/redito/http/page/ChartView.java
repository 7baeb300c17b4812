package org.redito.http.page;

import static org.redito.core.Value.money;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.redito.calculators.model.Chart;
import org.redito.core.Decimals;
import org.redito.core.Value;
import org.redito.wording.Wording;

/**
 * A chart as SVG paths in a box of 1000 by 1000, which the page stretches. Its labels are HTML, so they keep their size.
 *
 * @param dots the points that no line touches, and the two ends
 */
public record ChartView(
        String title,
        String summary,
        boolean bars,
        String line,
        String dots,
        String high,
        String low,
        String first,
        String last,
        TableView data) {
    private static final int BOX = 1000;

    static ChartView of(Chart chart, Wording wording) {
        List<Chart.Point> points = chart.points();
        Chart.Point first = points.get(0);
        Chart.Point last = points.get(points.size() - 1);
        Comparator<Chart.Point> byHeight = Comparator.comparingDouble(point -> position(point.y()));
        Value low = Collections.min(points, byHeight).y();
        Value high = Collections.max(points, byHeight).y();
        Value bottom = chart.bars() ? money(Decimals.NO_CENTS) : low;
        StringBuilder line = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        for (int i = 0; i < points.size(); i++) {
            Chart.Point point = points.get(i);
            long across = scaled(point.x(), first.x(), last.x());
            long down = BOX - scaled(point.y(), bottom, high);
            String at = across + " " + down;
            if (chart.bars()) {
                long width = Math.max(6, Math.min(60, BOX / (3 * points.size())));
                line.append('M')
                        .append(across * (BOX - width) / BOX)
                        .append(' ')
                        .append(down)
                        .append('h')
                        .append(width)
                        .append('V')
                        .append(BOX)
                        .append('h')
                        .append(-width)
                        .append('z');
                continue;
            }
            line.append(point.joined() ? 'L' : 'M').append(at);
            if (i == 0
                    || i == points.size() - 1
                    || (!point.joined() && !points.get(i + 1).joined())) {
                dots.append('M').append(at).append("h0");
            }
        }
        boolean broken = points.stream().skip(1).anyMatch(point -> !point.joined());
        String summary = wording.with("chart.summary", first.y(), first.x(), last.y(), last.x(), low, high)
                + (broken ? " " + wording.of("chart.gaps") : "");
        String title = wording.show(chart.title());
        TableView data = TableView.of(
                title,
                List.of(
                        wording.of(first.x().asDate().isPresent() ? "column.date" : "chart.point"),
                        wording.of("column.value")),
                points.stream()
                        .map(point -> List.of(wording.show(point.x()), wording.show(point.y())))
                        .toList());
        return new ChartView(
                title,
                summary,
                chart.bars(),
                line.toString(),
                dots.toString(),
                wording.show(high),
                wording.show(bottom),
                wording.show(first.x()),
                wording.show(last.x()),
                data);
    }

    private static long scaled(Value value, Value from, Value to) {
        double span = position(to) - position(from);
        return span == 0
                ? (position(value) == 0 ? 0 : BOX / 2)
                : Math.round(BOX * (position(value) - position(from)) / span);
    }

    private static double position(Value value) {
        return value.asDate()
                .map(date -> (double) date.toEpochDay())
                .orElseGet(() -> value.asNumber().orElseThrow().doubleValue());
    }
}
