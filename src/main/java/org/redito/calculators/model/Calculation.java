package org.redito.calculators.model;

import static org.redito.core.Value.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.core.Codes;
import org.redito.core.Origin;
import org.redito.core.Source;
import org.redito.core.Step;
import org.redito.core.Tables;
import org.redito.core.Text;
import org.redito.core.Warning;
import org.redito.core.Working;
import org.redito.rates.Bundle;
import org.redito.rates.Catalogue;
import org.redito.rates.Coverage;
import org.redito.rates.SeriesInfo;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** A finished calculation with all that its views need. */
public record Calculation(
        Calculator calculator,
        Input input,
        Result result,
        List<Step> steps,
        List<Source> sources,
        List<Warning> warnings,
        Tables tables) {
    private static final int MOST_DOUBTS = 5;

    public static Calculation of(Calculator calculator, Input input, Tables tables) {
        Working working = new Working(tables, input.typedValues());
        Result result = calculator.calculate(input, working);
        List<Source> sources = working.sources();
        List<Warning> warnings = working.warnings();
        if (!input.typedValues().isEmpty()) {
            warnings = Stream.concat(
                            warnings.stream(),
                            sources.stream()
                                    .filter(source -> source.origin() == Origin.TYPED)
                                    .flatMap(typed -> doubtAbout(typed, working).stream())
                                    .limit(MOST_DOUBTS))
                    .toList();
        }
        return new Calculation(calculator, input, result, working.steps(), sources, warnings, tables);
    }

    /** A figure copied from the wrong column still gives a believable total, but rarely fits the values around it. */
    private static Optional<Warning> doubtAbout(Source typed, Working working) {
        SeriesInfo info = Catalogue.behind(typed);
        return info.measure()
                .clashingNeighbour(typed, working.table(info.id()), other -> other.origin() == Origin.TYPED)
                .map(other -> Warning.of(
                        "typed-implausible",
                        info.name(),
                        info.shown(typed.date()),
                        number(typed.value()),
                        info.shown(other.date()),
                        number(other.value())));
    }

    /** One of a calculator's worked examples. */
    public static Calculation ofExample(Calculator calculator, String example) {
        return of(calculator, InputReader.read(calculator, RawInput.ofExample(example), Spelling.EXACT), Bundle.TABLES);
    }

    public Description description() {
        return calculator.description();
    }

    public Wording wordingFor(Language language) {
        return Wording.forPeople(language, description().country(), calculator.currency(input));
    }

    /** How far each table behind the sources reaches. */
    public List<Coverage> coverage() {
        return sources.stream()
                .map(source -> Catalogue.behind(source).id())
                .distinct()
                .map(id -> Coverage.of(id, tables))
                .toList();
    }

    /** The fields to repeat to the reader: all but the rare options that were left alone. */
    public List<Field<?>> fieldsToRepeat() {
        return description().fields().stream()
                .filter(field -> input.shown(field).isPresent())
                .filter(field -> field.placement() != Field.Placement.FOLDED || input.differsFromDefault(field))
                .toList();
    }

    /** The rows of a list as they were read. */
    public Table tableOf(ListField list) {
        Table table =
                new Table(list.name(), list.columns().stream().map(Field::name).toArray(String[]::new));
        for (Input row : input.rows(list)) {
            Table.Row cells = table.addRow();
            list.columns().forEach(column -> row.shown(column).ifPresent(value -> cells.put(column.name(), value)));
        }
        return table;
    }

    public Table sourcesTable() {
        Table table = new Table("sources", "series", "date", "value", "origin");
        for (Source source : sources) {
            table.addRow(
                    Text.seriesName(source.series()),
                    Catalogue.behind(source).shown(source.date()),
                    number(source.value()),
                    Text.of("origin." + Codes.of(source.origin())));
        }
        return table;
    }
}
