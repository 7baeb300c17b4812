package org.redito.http.page;

import static org.redito.core.Value.count;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Table;
import org.redito.report.Ledger;
import org.redito.report.Section;

/**
 * A table as a page shows it.
 *
 * @param note how to read it, and whether only the first rows are shown
 * @param marked the indexes of the rows that stand out
 * @param totals empty when it has none
 */
public record TableView(
        String title, List<Cell> headings, List<List<Cell>> rows, String note, Set<Integer> marked, List<Cell> totals) {
    /** Ten years of monthly debts, with their payments. */
    private static final int MOST_ROWS_OPEN = 200;

    /** @param text in which a line break starts a remark */
    public record Cell(String text, boolean numeric) {

        public String main() {
            int end = text.indexOf('\n');
            return end < 0 ? text : text.substring(0, end);
        }

        public String remark() {
            return text.substring(main().length()).strip();
        }
    }

    public TableView(String title, List<Cell> headings, List<List<Cell>> rows, String note) {
        this(title, headings, rows, note, Set.of(), List.of());
    }

    static TableView of(Table table, Labels labels, int mostRows) {
        Section section = Section.of(table, labels);
        int all = table.rows().size();
        List<Table.Row> shown = table.rows().subList(0, Math.min(all, mostRows));
        String note = all > mostRows ? labels.wording().with("result.first-rows", count(mostRows), count(all)) : "";
        if (!Ledger.fits(section)) {
            List<Boolean> numeric = section.numeric();
            return new TableView(
                    section.title(),
                    cells(section.headings(), numeric),
                    shown.stream()
                            .map(row -> cells(section.cells(row, labels.wording()), numeric))
                            .toList(),
                    note);
        }
        Ledger ledger = new Ledger(section, labels.wording());
        List<Boolean> numeric = ledger.numeric();
        return new TableView(
                section.title(),
                cells(ledger.headings(), numeric),
                shown.stream().map(row -> cells(ledger.cells(row), numeric)).toList(),
                (note + " " + ledger.key()).strip(),
                IntStream.range(0, shown.size())
                        .filter(row -> Ledger.isPayment(shown.get(row)))
                        .boxed()
                        .collect(Collectors.toSet()),
                cells(ledger.totals(), numeric));
    }

    /** A table of plain text. */
    static TableView of(String title, List<String> headings, List<List<String>> rows) {
        return new TableView(
                title,
                cells(headings, List.of()),
                rows.stream().map(row -> cells(row, List.of())).toList(),
                "");
    }

    private static List<Cell> cells(List<String> texts, List<Boolean> numeric) {
        return IntStream.range(0, texts.size())
                .mapToObj(column -> new Cell(texts.get(column), column < numeric.size() && numeric.get(column)))
                .toList();
    }

    /** A remark runs below all of its row but the date. */
    public int remarkSpan() {
        return headings.size() - 1;
    }

    /** A long table starts folded, so that the working and the sources stay in reach. A ledger is the working. */
    public boolean open() {
        return rows.size() <= (totals.isEmpty() ? 40 : MOST_ROWS_OPEN);
    }
}
