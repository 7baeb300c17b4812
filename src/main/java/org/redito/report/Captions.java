package org.redito.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.LedgerRows;
import org.redito.calculators.model.ListField;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.TypedText;
import org.redito.wording.Wording;

/**
 * The labels and headings that a download was printed with, by which its cells are read when it is reopened. Each download
 * carries its own in its stamp, so a message can be reworded without making older files unreadable.
 */
public record Captions(Map<String, String> words) {
    public static final String TITLE = "title";
    public static final String TYPED = "origin.typed";

    private static final String SENTENCE = "sentence.";

    /** Marks a download whose ledger let an unchanged rate go on through a stretch. Older ones lack it. */
    private static final String RULES = "rules";

    /** The captions that every download of a calculator has, whatever its result. */
    public static Captions of(Labels labels) {
        Description description = labels.description();
        Wording wording = labels.wording();
        Map<String, String> words = new TreeMap<>(Map.of("route", description.route(), TITLE, labels.title()));
        Stream.of(
                        TYPED,
                        "yes",
                        "no",
                        "report.summary",
                        "report.formulas",
                        "line.debt",
                        "line.payment",
                        "line.installment")
                .forEach(key -> words.put(key, wording.of(key)));
        Stream.of("figures", "inputs", "steps", "sources")
                .forEach(table -> words.put("table." + table, labels.table(table)));
        BiConsumer<String, String> addColumn =
                (table, column) -> words.put(columnKey(table, column), labels.column(table, column));
        addColumn.accept("inputs", "item");
        Stream.of("series", "date", "value", "origin").forEach(column -> addColumn.accept("sources", column));
        Stream.of("kind", "label", "date", "amount", "appliesTo").forEach(column -> addColumn.accept("lines", column));
        description.fields().forEach(field -> words.put("field." + field.name(), labels.name(field)));
        List<Field<?>> fields = new ArrayList<>(description.fields());
        for (ListField list : description.lists()) {
            words.put("table." + list.name(), labels.table(list.name()));
            list.columns().forEach(field -> addColumn.accept(list.name(), field.name()));
            fields.addAll(list.columns());
        }
        for (Field<?> field : fields) {
            for (Value.Code choice : field.kind().choices()) {
                words.put("choice." + field.name() + "." + choice.code(), wording.show(choice.name()));
            }
        }
        description.series().forEach(series -> words.put("series." + series, wording.show(Text.seriesName(series))));
        words.replaceAll((key, word) -> TypedText.oneLine(word));
        return new Captions(words);
    }

    static Captions of(Report report) {
        Map<String, String> words = new TreeMap<>(of(report.labels()).words());
        words.put(SENTENCE + "own", report.sentence());
        words.put(RULES, "2");
        report.calculation()
                .fieldsToRepeat()
                .forEach(field -> words.put(
                        "printed." + field.name(),
                        spelt(field, report.calculation().input())));
        for (Section section : report.tables()) {
            String table = section.table().name();
            words.put("table." + table, section.title());
            words.putIfAbsent(
                    columnKey(table, section.columns().get(0)),
                    section.headings().get(0));
            section.ledgerRows().stream()
                    .map(LedgerRows.Row::kind)
                    .distinct()
                    .forEach(kind ->
                            words.put("line." + Codes.of(kind), report.wording().show(kind.shown())));
        }
        words.replaceAll((key, word) -> TypedText.oneLine(word));
        return new Captions(words);
    }

    private static <T> String spelt(Field<T> field, Input input) {
        return field.kind().spell(input.get(field));
    }

    /** The value that was printed for a field, even if the user left it blank and a default supplied it. */
    public String printed(Field<?> field) {
        return of("printed." + field.name());
    }

    /** The result's sentence as it was printed, with its total; empty for a download without a stamp. */
    public String printedSentence() {
        return of(SENTENCE + "own");
    }

    /** Whether the download is known to have been worked out by today's rules. */
    public boolean hasCurrentRules() {
        return words.containsKey(RULES);
    }

    /** The caption with this key, or an empty string. */
    public String of(String key) {
        return words.getOrDefault(key, "");
    }

    public String route() {
        return of("route");
    }

    public String table(String name) {
        return of("table." + name);
    }

    public String column(String table, String column) {
        return of(columnKey(table, column));
    }

    public String field(Field<?> field) {
        return of("field." + field.name());
    }

    /** What the ledger calls a row of this list, such as "Pago". Empty for a list whose rows are not in the ledger. */
    public String lineOf(ListField list) {
        return switch (list.role()) {
            case DEBTS -> of("line.debt");
            case PAYMENTS -> of("line.payment");
            default -> "";
        };
    }

    public boolean isLine(String cell) {
        return !keyOf("line.", cell).isEmpty();
    }

    public boolean isTitle(String cell) {
        return !keyOf("table.", cell).isEmpty();
    }

    public boolean isColumn(String cell) {
        return !keyOf("column.", cell).isEmpty();
    }

    public boolean isSheet(String name) {
        return Stream.of("table.", "report.")
                .flatMap(this::startingWith)
                .anyMatch(word -> XlsxReport.sheetName(word.getValue()).equals(name));
    }

    /** Whether a line is the result's sentence. A caption may leave gaps such as {0} for its figures. */
    public boolean isSentence(String line) {
        return startingWith(SENTENCE)
                .map(word -> word.getValue().split("\\{\\d}", -1))
                .anyMatch(pieces ->
                        line.startsWith(pieces[0]) && Stream.of(pieces).allMatch(line::contains));
    }

    /** The code of the choice that was printed with this name. Any other text is returned unchanged. */
    public String codeOf(Field<?> field, String name) {
        if (field.kind().control() == Kind.Control.FLAG) {
            return name.equals(of("yes")) ? "true" : name.equals(of("no")) ? "false" : name;
        }
        String code = keyOf("choice." + field.name() + ".", name);
        return code.isEmpty() ? name : code;
    }

    public String seriesNamed(String name) {
        return keyOf("series.", name);
    }

    /** Finds the caption that reads as this word, and returns its key without the prefix; or else an empty string. */
    private String keyOf(String prefix, String word) {
        return startingWith(prefix)
                .filter(each -> each.getValue().equalsIgnoreCase(word))
                .map(each -> each.getKey().substring(prefix.length()))
                .findFirst()
                .orElse("");
    }

    private Stream<Map.Entry<String, String>> startingWith(String prefix) {
        return words.entrySet().stream().filter(word -> word.getKey().startsWith(prefix));
    }

    private static String columnKey(String table, String column) {
        return "column." + table + "." + column;
    }
}
