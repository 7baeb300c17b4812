package org.redito.saved;

import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.UnreadableException;

/** What differs between a download's cells and its stamp. The same value written another way does not count. */
record Changes(Spelling spelling) {
    /** A spreadsheet keeps 15 digits, and may round the last. */
    private static final MathContext KEPT = new MathContext(14);

    /** No single amount may be this large, but a ledger's row can be, because it adds up a day's payments. */
    private static final BigDecimal TOO_LARGE = BigDecimal.TEN.pow(15);

    private static final int MOST_NAMED = 4;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Text NOTHING = Text.of("saved.nothing");

    /** Such as "Debts, 10/01/2023: 1,200 instead of 1,000". */
    static Text inWords(List<Text> changes) {
        Text named = changes.stream()
                .limit(MOST_NAMED)
                .reduce((all, next) -> Text.of("sheet.then", all, next))
                .orElse(NOTHING);
        return changes.size() > MOST_NAMED ? Text.of("saved.more", named, count(changes.size() - MOST_NAMED)) : named;
    }

    static Text of(Value what, Value now, Value before) {
        return Text.of("saved.change", what, now, before);
    }

    List<Text> inField(Field<?> field, Value name, String now, String before) {
        return canonicalText(field, now).equals(canonicalText(field, before))
                ? List.of()
                : List.of(of(name, shown(field, now), shown(field, before)));
    }

    /** Compares each day's sum and descriptions, not single rows, because the ledger shows a day's payments as one. */
    List<Text> inLedger(ListField list, List<RawInput.Row> now, List<RawInput.Row> before) {
        Field<?> date = list.columnOf(Kind.Control.DATE).orElseThrow();
        Map<String, List<RawInput.Row>> nowByDay = byDay(now, date);
        Map<String, List<RawInput.Row>> beforeByDay = byDay(before, date);
        List<Text> changes = new ArrayList<>();
        for (String day : Stream.of(nowByDay, beforeByDay)
                .flatMap(days -> days.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new))) {
            Text what = Text.of("sheet.comma", Text.of("table." + list.name()), shown(date, day));
            List<RawInput.Row> own = nowByDay.getOrDefault(day, List.of());
            List<RawInput.Row> saved = beforeByDay.getOrDefault(day, List.of());
            if (!rounded(sum(list, own)).equals(rounded(sum(list, saved)))) {
                changes.add(of(what, sum(list, own), sum(list, saved)));
            } else if (!words(list, own).equals(words(list, saved))) {
                changes.add(of(what, labels(list, own), labels(list, saved)));
            } else if (!rareChoices(list, own).equals(rareChoices(list, saved))) {
                changes.add(of(what, rareChoices(list, own), rareChoices(list, saved)));
            }
        }
        return changes;
    }

    List<Text> inList(ListField list, List<RawInput.Row> now, List<RawInput.Row> before) {
        List<RawInput.Row> added = notIn(list, before, now);
        List<RawInput.Row> removed = notIn(list, now, before);
        List<Text> changes = new ArrayList<>();
        for (int i = 0; i < Math.max(added.size(), removed.size()); i++) {
            changes.add(of(Text.of("table." + list.name()), shown(added, i), shown(removed, i)));
        }
        return changes;
    }

    /** A download prints only the typed values that were used, so a value missing from its cells was not deleted. */
    List<Text> inValues(List<RawInput.TypedValue> now, List<RawInput.TypedValue> before) {
        Map<String, String> saved = before.stream()
                .collect(Collectors.toMap(RawInput.TypedValue::path, RawInput.TypedValue::value, (one, other) -> one));
        return now.stream()
                .filter(value -> !number(value.value()).equals(number(saved.getOrDefault(value.path(), ""))))
                .map(value -> of(
                        Text.of("sheet.comma", Text.of("saved.values"), quoted(value.date())),
                        quoted(value.value()),
                        quoted(saved.getOrDefault(value.path(), ""))))
                .toList();
    }

    /** Those of {@code rows} that are not in {@code held}. If a row is there twice and held once, one copy is returned. */
    List<RawInput.Row> notIn(ListField list, List<RawInput.Row> held, List<RawInput.Row> rows) {
        Function<RawInput.Row, List<String>> key = row -> list.columns().stream()
                .map(field -> canonicalText(field, row.cell(field)))
                .toList();
        return RawInput.Row.without(rows, held, key);
    }

    private Map<String, List<RawInput.Row>> byDay(List<RawInput.Row> rows, Field<?> date) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> canonicalText(date, row.cell(date)), TreeMap::new, Collectors.toList()));
    }

    /** The sum of a day's amounts. If one cannot be read, its text is returned instead. */
    private Value sum(ListField list, List<RawInput.Row> rows) {
        Field<?> amount = list.columnOf(Kind.Control.MONEY).orElseThrow();
        BigDecimal sum = BigDecimal.ZERO;
        for (RawInput.Row row : rows) {
            Value value = shown(amount, row.cell(amount));
            Optional<BigDecimal> number = value.asNumber()
                    .or(() -> number(row.cell(amount)).asNumber().filter(large -> large.compareTo(TOO_LARGE) >= 0));
            if (number.isEmpty()) {
                return value;
            }
            sum = sum.add(number.get());
        }
        return rows.isEmpty() ? NOTHING : Value.money(sum);
    }

    /** What any of a day's rows chose other than the usual first option, such as a payment to the principal. */
    private Value rareChoices(ListField list, List<RawInput.Row> rows) {
        Optional<Field<?>> column = list.columnOf(Kind.Control.CHOICE);
        if (column.isEmpty()) {
            return NOTHING;
        }
        Value usual = column.get().kind().choices().get(0);
        for (RawInput.Row row : rows) {
            Value chosen = shown(column.get(), row.cell(column.get()));
            if (!chosen.equals(usual) && !chosen.equals(NOTHING)) {
                return chosen;
            }
        }

        return NOTHING;
    }

    /** The words of some rows' descriptions, however they were joined. */
    private static Set<String> words(ListField list, List<RawInput.Row> rows) {
        return descriptions(list, rows)
                .flatMap(BETWEEN_WORDS::splitAsStream)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    private static Value labels(ListField list, List<RawInput.Row> rows) {
        return quoted(descriptions(list, rows).collect(Collectors.joining("; ")));
    }

    private static Stream<String> descriptions(ListField list, List<RawInput.Row> rows) {
        return list.columnOf(Kind.Control.TEXT).stream()
                .flatMap(label -> rows.stream().map(row -> row.cell(label)))
                .filter(text -> !text.isEmpty());
    }

    /** Writes equal values alike, so that 1000.0 and 1000 can be compared as text. */
    private <T> String canonicalText(Field<T> field, String text) {
        return read(field, text)
                .map(value -> value instanceof BigDecimal number
                        ? number.round(KEPT).stripTrailingZeros().toPlainString()
                        : field.kind().spell(value))
                .orElse(text)
                .replaceFirst("^'+", "");
    }

    private <T> Value shown(Field<T> field, String text) {
        return read(field, text).map(field.kind()::show).orElseGet(() -> quoted(text));
    }

    private <T> Optional<T> read(Field<T> field, String text) {
        return text.isBlank()
                ? field.defaultValue()
                : UnreadableException.ifReadable(() -> field.kind().read(text, spelling));
    }

    private static Value shown(List<RawInput.Row> rows, int index) {
        return quoted(
                index < rows.size() ? String.join(" ", rows.get(index).cells().values()) : "");
    }

    private static Value number(String text) {
        return UnreadableException.ifReadable(() -> NumberReader.typed(text, LoneMark.ALWAYS_DECIMAL))
                .map(reading -> rounded(Value.number(reading.value())))
                .orElse(plain(text));
    }

    private static Value rounded(Value value) {
        return value.asNumber()
                .map(number -> Value.number(number.round(KEPT).stripTrailingZeros()))
                .orElse(value);
    }

    static Value quoted(String text) {
        return text.isBlank() ? NOTHING : Text.of("saved.quoted", UnreadableException.quoted(text));
    }
}
