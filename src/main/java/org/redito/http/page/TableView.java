package org.redito.http.page;

import static org.redito.core.Value.count;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Table;
import org.redito.report.Section;

/**
 * A table as a page shows it.
 *
 * @param note says so when only the first rows are shown
 */
public record TableView(String title, List<Cell> headings, List<List<Cell>> rows, String note) {

    public record Cell(String text, boolean numeric) {}

    static TableView of(Table table, Labels labels, int mostRows) {
        Section section = Section.of(table, labels);
        List<Boolean> numeric = section.numeric();
        Function<List<String>, List<Cell>> cells = texts -> IntStream.range(0, texts.size())
                .mapToObj(column -> new Cell(texts.get(column), numeric.get(column)))
                .toList();
        int all = table.rows().size();
        return new TableView(
                section.title(),
                cells.apply(section.headings()),
                table.rows().stream()
                        .limit(mostRows)
                        .map(row -> cells.apply(section.cells(row, labels.wording())))
                        .toList(),
                all > mostRows ? labels.wording().with("result.first-rows", count(mostRows), count(all)) : "");
    }

    /** A table of plain text. */
    static TableView of(String title, List<String> headings, List<List<String>> rows) {
        Function<List<String>, List<Cell>> cells =
                texts -> texts.stream().map(text -> new Cell(text, false)).toList();
        return new TableView(
                title, cells.apply(headings), rows.stream().map(cells).toList(), "");
    }

    /** A long table starts folded, so that the working and the sources stay in reach. */
    public boolean open() {
        return rows.size() <= 40;
    }
}
