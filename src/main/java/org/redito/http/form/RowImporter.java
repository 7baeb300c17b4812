package org.redito.http.form;

import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.RawInput;
import org.redito.core.Decimals;
import org.redito.core.Text;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TableFiles;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;

/** Finds a list's rows in a spreadsheet or pasted text. A bad row is taken as it is, for the form to point at. */
final class RowImporter {
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\d{1,15}[.,]\\d{4,20}");
    private static final int MOST_NAMED_ROWS = 12;

    private final ListField list;
    private final List<ListField> lists;
    private final SheetBody body;
    private final RowLayout layout;
    private final int width;
    private final Optional<String> headingCurrency;
    private final Optional<LoneMark> loneMark;
    private final List<Integer> rounded = new ArrayList<>();
    private final List<Integer> misplaced = new ArrayList<>();

    RowImporter(List<Sheet> sheets, ListField list, List<ListField> lists, Function<Field<?>, String> answers) {
        this.list = list;
        this.lists = lists;
        this.body = SheetBody.of(sheets, list, otherWords());
        this.layout = new RowLayout(body, list, answers);
        this.width = body.width();
        this.headingCurrency = NumberReader.currencyIn(body.headings().cell(layout.column(Kind.Control.MONEY)));
        // A column has one decimal mark, so its clear amounts settle its doubtful ones, whatever the form's country.
        this.loneMark = NumberReader.decimalMarkOf(body.filledCells(layout.column(Kind.Control.MONEY)))
                .map(LoneMark::withDecimalMark);
    }

    /** Rows as the form itself writes them: its own columns in order, and nothing to interpret. */
    static List<RawInput.Row> verbatim(String text, ListField list) {
        List<Sheet.Row> rows = TableFiles.read(text).stream()
                .flatMap(sheet -> sheet.rows().stream())
                .toList();
        boolean headed = !rows.isEmpty() && RowLayout.namesAnAmount(rows.get(0));
        return rows.stream()
                .skip(headed ? 1 : 0)
                .map(row -> verbatim(row, list))
                .toList();
    }

    private static RawInput.Row verbatim(Sheet.Row row, ListField list) {
        int last = list.columns().size() - 1;
        Map<String, String> cells = new LinkedHashMap<>();
        for (int column = 0; column < last; column++) {
            cells.put(list.columns().get(column).name(), row.cell(column));
        }
        // The last column takes the rest of the row, so that nothing typed is lost.
        cells.put(
                list.columns().get(last).name(), row.cells().stream().skip(last).collect(Collectors.joining(";")));
        return new RawInput.Row(cells, row.number());
    }

    /** What must be asked before {@link #rows} can be read: a field, with the columns that could hold it. */
    Map<Field<?>, List<ControlView.Option>> questions() {
        Map<Field<?>, List<ControlView.Option>> questions = new LinkedHashMap<>();
        layout.doubts()
                .forEach((field, columns) -> questions.put(
                        field,
                        columns.stream()
                                .map(column -> new ControlView.Option(
                                        column.toString(),
                                        (Character.toString('A' + column % 26) + ". "
                                                        + body.headings().cell(column))
                                                .strip(),
                                        body.filledCells(column).limit(3).collect(Collectors.joining(" · ")),
                                        false))
                                .toList()));
        return questions;
    }

    String sheetAsText() {
        return body.asText();
    }

    /** The rows by list name: a column that calls every row a debt or a payment sends each to its list. */
    Map<String, List<RawInput.Row>> rows() {
        int typeColumn = typeColumn();
        Map<String, List<RawInput.Row>> byList = new LinkedHashMap<>();
        Set<String> otherWords = otherWords();
        for (Sheet.Row row : body.rows()) {
            ListField target =
                    typeColumn < 0 ? list : listNamed(row.cell(typeColumn)).orElseThrow();
            if (typeColumn < 0
                    && row.find(cell -> !cell.isEmpty()
                                    && Character.isLetter(cell.charAt(0))
                                    && otherWords.stream().anyMatch(TypedText.folded(cell)::startsWith))
                            >= 0) {
                misplaced.add(row.number());
            }
            Map<String, String> cells = new LinkedHashMap<>();
            target.columns()
                    .forEach(column -> cells.put(
                            column.name(),
                            column.kind().control() == Kind.Control.MONEY
                                    ? amount(row, column)
                                    : row.cell(layout.column(column.kind().control()))));
            RawInput.Row read = new RawInput.Row(cells, row.number());
            if (!read.isBlank()) {
                byList.computeIfAbsent(target.name(), name -> new ArrayList<>()).add(read);
            } else if (row.cells().size() == 1) {
                throw UnreadableException.of("error.row", count(row.number()), Text.of("error.no-columns"));
            } else {
                body.skipped().add(row.number());
            }
        }
        return byList;
    }

    /** What {@link #rows} did that the user should check. */
    List<Text> notes() {
        Text name = Text.of("table." + list.name());
        return Stream.of(
                        Map.entry("list.skipped", body.skipped()),
                        Map.entry("list.rounded", rounded),
                        Map.entry("list.misplaced", misplaced))
                .filter(note -> !note.getValue().isEmpty())
                .map(note -> Text.of(
                        note.getKey(),
                        name,
                        plain(note.getValue().stream()
                                .sorted()
                                .limit(MOST_NAMED_ROWS)
                                .map(String::valueOf)
                                .collect(Collectors.joining(
                                        ", ", "", note.getValue().size() > MOST_NAMED_ROWS ? "…" : "")))))
                .toList();
    }

    private String amount(Sheet.Row row, Field<?> field) {
        int at = layout.column(Kind.Control.MONEY);
        String text = row.cell(at);
        if (row.cells().size() > width && NumberReader.looksLikeNumber(row.cell(at + 1))) {
            // An unquoted comma has split this row, so the amount gets the rest of it back rather than losing its
            // cents.
            text += "," + row.cell(at + 1);
        } else if (field.kind().equals(NumberKind.MONEY)
                && LONG_DECIMAL.matcher(text).matches()) {
            // A formula's result, of which the sheet shows the cents.
            rounded.add(row.number());
            text = Decimals.cents(new BigDecimal(text.replace(',', '.'))).toPlainString();
        } else if (loneMark.isPresent()) {
            text = NumberReader.settled(text, loneMark.get());
        }
        // A currency named beside the amount or above it goes with it, for the field to check.
        Optional<String> currency = row.cells().stream()
                .filter(NumberReader::isCurrency)
                .findFirst()
                .or(() -> headingCurrency);
        return text.isEmpty() || currency.isEmpty() ? text : text + " " + currency.get();
    }

    /** Or −1. Rows that all name another list prove nothing, as "abono" is also a subscription. */
    private int typeColumn() {
        return IntStream.range(0, body.rows().get(0).cells().size())
                .filter(column -> body.rows().stream()
                                .allMatch(row -> listNamed(row.cell(column)).isPresent())
                        && body.rows().stream()
                                .anyMatch(row -> listNamed(row.cell(column)).equals(Optional.of(list))))
                .findFirst()
                .orElse(-1);
    }

    private Optional<ListField> listNamed(String word) {
        String folded = TypedText.folded(word);
        return lists.stream().filter(each -> each.rowWords().contains(folded)).findFirst();
    }

    private Set<String> otherWords() {
        return lists.stream()
                .filter(other -> !other.equals(list))
                .flatMap(other -> other.rowWords().stream())
                .collect(Collectors.toSet());
    }
}
