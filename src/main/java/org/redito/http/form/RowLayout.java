package org.redito.http.form;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

/** Which column of a spreadsheet holds each kind of field of a list. A list has at most one field of each kind. */
record RowLayout(Map<Kind.Control, Integer> columns) {
    static final int MOST_COLUMNS = 40;

    /** Words of a heading, the most telling first: "vencimiento" beats a plain "fecha" beside it. */
    private static final Map<Kind.Control, List<Pattern>> HEADINGS = Map.of(
            Kind.Control.DATE, patterns("vencimiento|vence|vto|duedate|due|desde|from|mora", "fecha|date|dia"),
            Kind.Control.MONEY,
                    patterns("monto|importe|amount|capital|cantidad", "valor|suma|deuda|pago|abono|flujo|total"),
            Kind.Control.TEXT,
                    patterns(
                            "concepto|label|detalle|descripcion|description|etiqueta|rubro|glosa|item",
                            "periodo|mes|nombre|referencia"),
            Kind.Control.DECIMAL, patterns("time|tiempo|anos?|years?|momento"));

    private static List<Pattern> patterns(String... words) {
        return Arrays.stream(words)
                .map(alternatives -> Pattern.compile("(?<![a-z])(" + alternatives + ")s?(?![a-z])"))
                .toList();
    }

    /** The column, or −1. */
    int column(Kind.Control control) {
        return columns.getOrDefault(control, -1);
    }

    boolean uses(int column) {
        return columns.containsValue(column);
    }

    static boolean isHeading(Sheet.Row row, ListField list) {
        Set<Integer> found = new HashSet<>();
        return row.find(cell -> NumberReader.looksLikeNumber(cell) || DateReader.looksLikeDate(cell)) < 0
                && controls(list)
                        .filter(control -> control != Kind.Control.TEXT)
                        .allMatch(control -> {
                            List<Integer> candidates = headed(row, control, found);
                            found.addAll(candidates);
                            return !candidates.isEmpty();
                        });
    }

    static RowLayout byHeadings(Sheet.Row headings, ListField list) {
        Map<Kind.Control, Integer> columns = new EnumMap<>(Kind.Control.class);
        controls(list).forEach(control -> {
            List<Integer> candidates = headed(headings, control, columns.values());
            if (candidates.size() > 1 && control != Kind.Control.TEXT) {
                throw UnreadableException.of(
                        "error.two-columns",
                        UnreadableException.quoted(headings.cell(candidates.get(0))),
                        UnreadableException.quoted(headings.cell(candidates.get(1))));
            }
            candidates.stream().findFirst().ifPresent(column -> columns.put(control, column));
        });
        return new RowLayout(columns);
    }

    /** Without headings, there must be just one column of dates and one of numbers. A list of only numbers goes by position. */
    static RowLayout byContent(List<Sheet.Row> rows, ListField list) {
        Map<Kind.Control, Integer> columns = new EnumMap<>(Kind.Control.class);
        int width = Math.min(
                MOST_COLUMNS,
                rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        if (list.columnOf(Kind.Control.DATE).isEmpty()
                && width <= list.columns().size()) {
            list.columns().forEach(field -> columns.put(field.kind().control(), columns.size()));
            return new RowLayout(columns);
        }
        List<Sheet.Row> sample = rows.subList(0, Math.min(rows.size(), 100));
        controls(list).forEach(control -> {
            Predicate<String> fits = switch (control) {
                case DATE -> DateReader::looksLikeDay;
                case TEXT -> cell -> !cell.isEmpty();
                default -> NumberReader::looksLikeNumber;
            };
            List<Integer> candidates = IntStream.range(0, width)
                    .boxed()
                    .filter(column -> !columns.containsValue(column)
                            && sample.stream()
                                                    .filter(row -> fits.test(row.cell(column)))
                                                    .count()
                                            * 2
                                    >= (control == Kind.Control.TEXT ? 1 : sample.size()))
                    .toList();
            if (candidates.size() != 1 && control != Kind.Control.TEXT) {
                throw UnreadableException.of("error.needs-headings");
            }
            candidates.stream().findFirst().ifPresent(column -> columns.put(control, column));
        });
        return new RowLayout(columns);
    }

    /** Dates first, so that "fecha de pago" is not taken for the amount, and the label last. */
    private static Stream<Kind.Control> controls(ListField list) {
        return Stream.of(Kind.Control.DATE, Kind.Control.DECIMAL, Kind.Control.MONEY, Kind.Control.TEXT)
                .filter(control -> list.columnOf(control).isPresent());
    }

    private static List<Integer> headed(Sheet.Row row, Kind.Control control, Collection<Integer> taken) {
        return requireNonNull(HEADINGS.get(control)).stream()
                .map(words -> IntStream.range(
                                0, Math.min(MOST_COLUMNS, row.cells().size()))
                        .boxed()
                        .filter(column -> !taken.contains(column) && names(words, row.cell(column), control))
                        .toList())
                .filter(candidates -> !candidates.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** "Monto en mora" is no date, and "fecha de pago" no amount. */
    private static boolean names(Pattern words, String heading, Kind.Control control) {
        String folded = TypedText.folded(heading);
        boolean otherKind = control == Kind.Control.DATE
                ? folded.matches("(monto|importe|amount|capital|dias).*")
                : folded.matches("(fecha|date).*");
        return !otherKind && words.matcher(folded).find();
    }
}
