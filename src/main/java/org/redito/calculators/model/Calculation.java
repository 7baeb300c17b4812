package org.redito.calculators.model;

import static org.redito.core.Value.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redito.core.Codes;
import org.redito.core.Estimator;
import org.redito.core.Origin;
import org.redito.core.Refusal;
import org.redito.core.Source;
import org.redito.core.Step;
import org.redito.core.Tables;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Warning;
import org.redito.core.Working;
import org.redito.rates.Bundle;
import org.redito.rates.Catalogue;
import org.redito.rates.Coverage;
import org.redito.rates.estimate.Estimates;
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
        Tables tables,
        Estimation estimation) {
    private static final int MOST_DOUBTS = 5;

    /** One that estimates nothing. */
    public Calculation(
            Calculator calculator,
            Input input,
            Result result,
            List<Step> steps,
            List<Source> sources,
            List<Warning> warnings,
            Tables tables) {
        this(calculator, input, result, steps, sources, warnings, tables, Estimation.NOT_ALLOWED);
    }

    /** From held and typed values alone. */
    public static Calculation of(Calculator calculator, Input input, Tables tables) {
        return of(calculator, input, tables, false);
    }

    /** @param estimate whether values that are neither held nor typed may be estimated */
    public static Calculation of(Calculator calculator, Input input, Tables tables, boolean estimate) {
        Working working = new Working(tables, input.typedValues(), estimate ? new Estimates(tables) : Estimator.NONE);
        Result result = calculator.calculate(input, working);
        List<Output> outputs = calculator.description().outputs();
        // Tests run with assertions on, so every calculation that any of them makes is held to its declaration.
        assert outputs.isEmpty() || Output.mismatches(outputs, result).isEmpty() : Output.mismatches(outputs, result);
        result.arrange(outputs);
        Estimation estimation = Estimation.of(working);
        if (estimation.isEstimated()) {
            result.reword(estimation::marked);
        }
        List<Source> sources = working.sources();
        List<Warning> warnings = new ArrayList<>(working.warnings());
        warnings.replaceAll(warning -> calmed(warning, sources));
        if (!input.typedValues().isEmpty()) {
            Doubt.about(input, tables, Set.copyOf(sources)::contains).stream()
                    .limit(MOST_DOUBTS)
                    .forEach(doubt -> warnings.add(doubt.warning()));
        }
        return new Calculation(calculator, input, result, working.steps(), sources, warnings, tables, estimation);
    }

    /** The bundle's computed values equal the publisher's, unlike those that an operator derives. */
    private static Warning calmed(Warning warning, List<Source> sources) {
        if (!warning.code().equals("computed-values")) {
            return warning;
        }
        Value name = warning.detail().arguments().get(0);
        boolean bundled = sources.stream()
                .filter(source -> source.origin() == Origin.COMPUTED
                        && Text.seriesName(source.series()).equals(name))
                .allMatch(source -> Bundle.TABLES
                        .file(source.series(), Origin.COMPUTED)
                        .on(source.date())
                        .equals(Optional.of(source)));
        return bundled ? Warning.note("computed-values", name) : warning;
    }

    /** Whether a request that lacks values would get a result if they could be estimated. */
    public static boolean isEstimable(Calculator calculator, Input input, Tables tables) {
        try {
            return of(calculator, input, tables, true).estimation().isEstimated();
        } catch (Refusal stillRefused) {
            return false;
        }
    }

    /** Adds to the sentence something that no reader may miss. */
    Calculation adding(Text remark) {
        result.reword(sentence -> Text.of("both", sentence, remark));
        return this;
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
                .filter(field -> description()
                        .conditionOf(field)
                        .map(only -> only.holds(input))
                        .orElse(true))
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
