package org.redito.http.form;

import static org.redito.core.Value.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.input.DateReader;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;
import org.redito.report.Delimited;

/**
 * A sheet's one table: its headings, its rows, and the numbers of the rows below the headings that were passed over.
 *
 * @param headings empty when the sheet has none
 */
record SheetBody(Sheet sheet, Sheet.Row headings, List<Sheet.Row> rows, List<Integer> skipped) {
    private static final Pattern TOTAL = Pattern.compile("(sub)?total(es)?( general| adeudado| a pagar)?:?|sumas?:?");
    private static final Pattern TWO_FIGURES = Pattern.compile("\\d\\D+\\d");

    /** @param otherWords what the calculator's other lists are called, to notice a second table that starts with one */
    static SheetBody of(List<Sheet> sheets, ListField list, Set<String> otherWords) {
        Predicate<Sheet.Row> isData = row -> row.find(NumberReader::looksLikeNumber) >= 0
                && (list.columnOf(Kind.Control.DATE).isEmpty() || row.find(DateReader::looksLikeDate) >= 0);
        // Several sheets with figures could be several lists, and taking one would silently drop the others.
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.rows().stream().anyMatch(isData))
                .toList();
        if (filled.size() > 1) {
            throw UnreadableException.of("error.several-sheets", count(filled.size()));
        }
        Sheet sheet = Stream.concat(filled.stream(), sheets.stream())
                .findFirst()
                .orElseThrow(() -> UnreadableException.of("error.no-rows"));
        List<Sheet.Row> all = sheet.rows();
        List<Integer> above = IntStream.range(0, all.size())
                .takeWhile(i -> !isData.test(all.get(i)))
                .filter(i -> isWords(all.get(i), 2))
                .boxed()
                .toList();
        int heading = above.stream()
                .filter(i -> RowLayout.namesAnAmount(all.get(i)))
                .findFirst()
                .orElse(above.isEmpty() ? -1 : above.get(above.size() - 1));
        SheetBody body = new SheetBody(
                sheet,
                heading < 0 ? new Sheet.Row(0, List.of()) : all.get(heading),
                new ArrayList<>(),
                new ArrayList<>());
        all.subList(heading + 1, all.size()).forEach(row -> body.sort(row, otherWords));
        if (body.rows.isEmpty()) {
            throw UnreadableException.of("error.no-rows");
        }
        // Refused early only when it could not fit even if shared with another list.
        list.requireRoomFor(body.rows.size() / 2);
        return body;
    }

    private void sort(Sheet.Row row, Set<String> otherWords) {
        String first = TypedText.folded(row.cell(row.find(cell -> !cell.isEmpty())));
        boolean alone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
        boolean repeatsHeadings = row.cells().equals(headings.cells());
        boolean newTable = alone
                ? isWords(row, 1) && otherWords.stream().anyMatch(first::startsWith)
                : !repeatsHeadings && isWords(row, 2) && RowLayout.namesAnAmount(row);
        if (newTable && !rows.isEmpty()) {
            throw UnreadableException.of("error.second-table", count(row.number()));
        }
        // A line with two figures may be a row whose separators were lost, so it stays to be pointed at.
        boolean note = alone
                && isWords(row, 1)
                && (rows.isEmpty() || !TWO_FIGURES.matcher(first).find());
        boolean total = row.find(cell -> cell.length() < 20
                                && TOTAL.matcher(TypedText.folded(cell)).matches())
                        >= 0
                || (first.startsWith("total")
                        && row.cells().stream()
                                        .filter(cell -> !cell.isEmpty() && !NumberReader.looksLikeNumber(cell))
                                        .count()
                                == 1);
        if (note || total) {
            skipped.add(row.number());
        } else if (!repeatsHeadings) {
            rows.add(row);
        }
    }

    private static boolean isWords(Sheet.Row row, int leastCells) {
        return row.cells().size() >= leastCells
                && row.find(cell -> NumberReader.looksLikeNumber(cell) || DateReader.looksLikeDate(cell)) < 0
                && row.cells().stream().filter(cell -> !cell.isEmpty()).count() >= leastCells;
    }

    /** In a comma-separated file, cells past the headings are pieces of a split row and no columns. */
    int width() {
        return sheet.commaSeparated() && !headings.cells().isEmpty()
                ? headings.cells().size()
                : Math.max(
                        headings.cells().size(),
                        rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    Stream<String> filledCells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    /** The whole sheet as text for the paste box, each row on the line of its own number. */
    String asText() {
        List<List<String>> lines = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()) {
            lines.addAll(Collections.nCopies(Math.max(0, Math.min(10, row.number() - 1 - lines.size())), List.of("")));
            lines.add(row.cells());
        }
        return Delimited.write(lines, '\t');
    }
}
