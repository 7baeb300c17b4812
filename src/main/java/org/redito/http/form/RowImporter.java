package org.redito.http.form;

import static org.redito.core.Value.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.core.Text;
import org.redito.input.DateReader;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;

/** Finds a list's rows in a spreadsheet or pasted text. A bad row is taken as it is, for the form to point at. */
final class RowImporter {
    private static final Pattern TOTAL = Pattern.compile("(sub)?total(es)?\\b.*|sumas?:?");
    private static final int MOST_TITLE_ROWS = 30;

    private RowImporter() {}

    /** The rows by list name: a "type" column can send rows to the calculator's other lists. */
    static Map<String, List<RawInput.Row>> read(List<Sheet> sheets, ListField list, List<ListField> lists) {
        Sheet sheet = sheetOf(sheets, list);
        List<Sheet.Row> all = sheet.rows();
        int heading = IntStream.range(0, Math.min(all.size(), MOST_TITLE_ROWS))
                .filter(i -> RowLayout.isHeading(all.get(i), list))
                .findFirst()
                .orElse(-1);
        List<Sheet.Row> rows = all.subList(heading + 1, all.size()).stream()
                .filter(row -> !isDecoration(row, heading >= 0 ? all.get(heading) : null))
                .toList();
        if (rows.isEmpty()) {
            throw UnreadableException.of("error.no-rows");
        }
        RowLayout layout =
                heading >= 0 ? RowLayout.byHeadings(all.get(heading), list) : RowLayout.byContent(rows, list);
        int width = heading >= 0 && sheet.commaSeparated()
                ? all.get(heading).cells().size()
                : Integer.MAX_VALUE;
        UnaryOperator<String> amountOf = amountReader(rows, layout.column(Kind.Control.MONEY));
        int typeColumn = typeColumn(rows, layout, lists);
        Map<String, List<RawInput.Row>> byList = new LinkedHashMap<>();
        for (Sheet.Row row : rows) {
            ListField target = typeColumn < 0
                    ? list
                    : listNamed(row.cell(typeColumn), lists)
                            .orElseThrow(() -> UnreadableException.of(
                                    "error.row",
                                    count(row.number()),
                                    Text.of("error.row-type", UnreadableException.quoted(row.cell(typeColumn)))));
            Map<String, String> cells = new LinkedHashMap<>();
            for (Field<?> column : target.columns()) {
                Kind.Control control = column.kind().control();
                int at = layout.column(control);
                // An unquoted comma has split this row, so the amount gets the rest of it back rather than losing its
                // cents.
                boolean split = control == Kind.Control.MONEY
                        && at >= 0
                        && row.cells().size() > width
                        && NumberReader.looksLikeNumber(row.cell(at + 1));
                cells.put(
                        column.name(),
                        split
                                ? row.cell(at) + "," + row.cell(at + 1)
                                : control == Kind.Control.MONEY ? amountOf.apply(row.cell(at)) : row.cell(at));
            }
            byList.computeIfAbsent(target.name(), name -> new ArrayList<>()).add(new RawInput.Row(cells, row.number()));
        }
        return byList;
    }

    /** Several sheets with figures could be several lists, and taking one would silently drop the others. */
    private static Sheet sheetOf(List<Sheet> sheets, ListField list) {
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.rows().stream()
                        .anyMatch(row -> row.find(NumberReader::looksLikeNumber) >= 0
                                && (list.columnOf(Kind.Control.DATE).isEmpty()
                                        || row.find(DateReader::looksLikeDate) >= 0)))
                .toList();
        if (filled.size() > 1) {
            throw UnreadableException.of("error.several-sheets", count(filled.size()));
        }
        return Stream.concat(filled.stream(), sheets.stream())
                .findFirst()
                .orElseThrow(() -> UnreadableException.of("error.no-rows"));
    }

    /** A title, a note, a repeated heading or a total: none has a date of its own. */
    private static boolean isDecoration(Sheet.Row row, Sheet.@Nullable Row heading) {
        if (row.find(DateReader::looksLikeDate) >= 0) {
            return false;
        }
        boolean note = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
                && row.find(NumberReader::looksLikeNumber) < 0
                && row.find(cell -> cell.matches("(?i).*\\d[/-]\\d.*[,;\\s]\\$? ?\\d[\\d.,]*")) < 0;
        return note
                || (heading != null && row.cells().equals(heading.cells()))
                || row.find(cell -> TOTAL.matcher(TypedText.folded(cell)).matches()) >= 0;
    }

    /** A column has one decimal mark, so its clear amounts settle its doubtful ones, whatever the form's country. */
    private static UnaryOperator<String> amountReader(List<Sheet.Row> rows, int column) {
        return NumberReader.decimalMarkOf(rows.stream().map(row -> row.cell(column)))
                .map(LoneMark::withDecimalMark)
                .<UnaryOperator<String>>map(mark -> text -> NumberReader.settled(text, mark))
                .orElse(UnaryOperator.identity());
    }

    /** A spare column that calls some row a debt or a payment, or −1. */
    private static int typeColumn(List<Sheet.Row> rows, RowLayout layout, List<ListField> lists) {
        int width = Math.min(
                RowLayout.MOST_COLUMNS,
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        return IntStream.range(0, width)
                .filter(column -> {
                    long named = rows.stream()
                            .filter(row -> listNamed(row.cell(column), lists).isPresent())
                            .count();
                    return layout.uses(column) ? named == rows.size() : named > 0;
                })
                .findFirst()
                .orElse(-1);
    }

    private static Optional<ListField> listNamed(String word, List<ListField> lists) {
        String folded = word.length() > 12 ? "" : TypedText.folded(word);
        return lists.stream().filter(list -> list.rowWords().contains(folded)).findFirst();
    }
}
