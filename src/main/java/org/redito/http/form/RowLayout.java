package org.redito.http.form;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.input.DateReader;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;

/** Which column holds each kind of field of a list. Where two columns could, it asks, since a wrong one gives a believable total. */
final class RowLayout {
    private static final int MOST_COLUMNS = 40;
    private static final int SAMPLE = 100;
    private static final Pattern DATE = words("fecha|date|duedate|vencimiento|desde|from");
    private static final Pattern MONEY = words("monto|importe|amount|capital|valor|total|flujo");
    private static final Pattern LABEL = words("concepto|label|detalle|descripcion|description|etiqueta|rubro|glosa");
    private static final Pattern TIME = words("time|tiempo|ano|year|momento");
    /** Headings of figures that are surely no amounts. */
    private static final Pattern COUNTER =
            Pattern.compile("(n|no|nro|num|numero|#|id|item|orden|ano|mes|dni|cuit|ruc)[.°]?( .*)?");

    private final SheetBody body;
    private final Map<Kind.Control, Integer> columns = new EnumMap<>(Kind.Control.class);
    private final Map<Field<?>, List<Integer>> doubts = new LinkedHashMap<>();

    /** @param answers the column that the user chose for a field, if any */
    RowLayout(SheetBody body, ListField list, Function<Field<?>, String> answers) {
        this.body = body;
        if (list.columnOf(Kind.Control.DATE).isEmpty()) {
            byTimeAndAmount();
            return;
        }
        choose(list.columnOf(Kind.Control.DATE).orElseThrow(), DATE, DateReader::looksLikeDay, answers);
        choose(
                list.columnOf(Kind.Control.MONEY).orElseThrow(),
                MONEY,
                cell -> NumberReader.looksLikeNumber(cell) && !DateReader.looksLikeDay(cell),
                answers);
        free().filter(column -> headed(column, LABEL))
                .findFirst()
                .or(() -> free().filter(
                                column -> body.filledCells(column).findAny().isPresent()
                                        && !holds(column, NumberReader::looksLikeNumber)
                                        && !holds(column, DateReader::looksLikeDay))
                        .findFirst())
                .ifPresent(column -> columns.put(Kind.Control.TEXT, column));
    }

    static boolean namesAnAmount(Sheet.Row row) {
        return row.find(cell -> MONEY.matcher(TypedText.folded(cell)).find()) >= 0
                && row.find(cell -> DATE.matcher(TypedText.folded(cell)).find()
                                || TIME.matcher(TypedText.folded(cell)).find())
                        >= 0;
    }

    /** The column, or −1. */
    int column(Kind.Control control) {
        return columns.getOrDefault(control, -1);
    }

    /** The fields that several columns could hold. */
    Map<Field<?>, List<Integer>> doubts() {
        return doubts;
    }

    private void choose(Field<?> field, Pattern heading, Predicate<String> fits, Function<Field<?>, String> answers) {
        List<Integer> byContent = free().filter(column -> holds(column, fits)
                        && !headed(column, LABEL)
                        && !COUNTER.matcher(heading(column)).matches())
                .toList();
        // A column of bad cells is still known by its heading, and must not lose to a sound column of something else.
        List<Integer> candidates = free().filter(column -> byContent.contains(column)
                        || (headed(column, heading)
                                && !holds(column, DateReader::looksLikeDate)
                                && !holds(column, NumberReader::looksLikeNumber)))
                .toList();
        if (candidates.isEmpty()) {
            candidates = free().filter(column -> headed(column, heading)).toList();
        }
        if (candidates.isEmpty()) {
            throw UnreadableException.of("error.needs-headings");
        }
        Optional<Integer> chosen = candidates.size() == 1
                ? Optional.of(candidates.get(0))
                : candidates.stream()
                        .filter(column -> column.toString().equals(answers.apply(field)))
                        .findFirst();
        if (chosen.isPresent()) {
            columns.put(field.kind().control(), chosen.get());
        } else {
            doubts.put(field, candidates);
        }
    }

    /** Both are numbers, so only headings or their order tell them apart. */
    private void byTimeAndAmount() {
        if (body.width() > 2) {
            throw UnreadableException.of("error.needs-headings");
        }
        boolean swapped = headed(0, MONEY) || headed(1, TIME);
        columns.put(Kind.Control.DECIMAL, swapped ? 1 : 0);
        columns.put(Kind.Control.MONEY, swapped ? 0 : 1);
    }

    private Stream<Integer> free() {
        return IntStream.range(0, Math.min(MOST_COLUMNS, body.width()))
                .boxed()
                .filter(column -> !columns.containsValue(column));
    }

    private boolean holds(int column, Predicate<String> fits) {
        List<String> sample = body.filledCells(column).limit(SAMPLE).toList();
        return !sample.isEmpty() && sample.stream().filter(fits).count() * 2 >= sample.size();
    }

    private boolean headed(int column, Pattern words) {
        return words.matcher(heading(column)).find();
    }

    private String heading(int column) {
        return TypedText.folded(body.headings().cell(column));
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?<![a-z])(" + alternatives + ")s?(?![a-z])");
    }
}
