package org.redito.report;

import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.plain;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Table;
import org.redito.core.InvalidInputException;
import org.redito.input.TypedText;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/**
 * What every download says, whatever its format.
 *
 * @param heading the user's lines about the case, such as the court and the file number
 */
public record Report(Calculation calculation, Wording wording, List<String> heading, LocalDate issued) {
    private static final int LONGEST_HEADING = 500;
    private static final int MOST_HEADING_LINES = 10;

    public static Report of(Calculation calculation, Language language, String heading, LocalDate issued) {
        List<String> lines = heading.lines()
                .map(TypedText::oneLine)
                .filter(line -> !line.isEmpty())
                .limit(MOST_HEADING_LINES + 1L)
                .toList();
        if (lines.size() > MOST_HEADING_LINES
                || lines.stream().mapToInt(String::length).sum() > LONGEST_HEADING) {
            throw InvalidInputException.of(
                    "heading", "error.heading-too-long", count(LONGEST_HEADING), count(MOST_HEADING_LINES));
        }
        return new Report(calculation, calculation.wordingFor(language), lines, issued);
    }

    Labels labels() {
        return new Labels(calculation.description(), wording);
    }

    String sentence() {
        return wording.show(calculation.result().sentence());
    }

    String issuedLine() {
        return wording.with("report.issued", day(issued));
    }

    List<String> warnings() {
        return calculation.warnings().stream()
                .map(warning -> wording.show(warning.detail()))
                .toList();
    }

    Section figures() {
        Table table = new Table("figures", "item", "value");
        calculation.result().figures().forEach((name, value) -> table.addRow(plain(labels().figure(name)), value));
        return Section.of(table, labels());
    }

    Section inputs() {
        Table table = new Table("inputs", "item", "value");
        calculation
                .fieldsToRepeat()
                .forEach(field -> table.addRow(
                        plain(labels().name(field)),
                        calculation.input().shown(field).orElseThrow()));
        return Section.of(table, labels());
    }

    Section steps() {
        Table table = new Table("steps", "item", "formula", "result");
        calculation
                .steps()
                .forEach(step -> table.addRow(step.label(), plain(wording.show(step.formula())), step.result()));
        return Section.of(table, labels());
    }

    /** The result's own tables. Without any, the lists that were entered, which a ledger would repeat. */
    List<Section> tables() {
        List<Table> tables = calculation.result().tables();
        return (tables.isEmpty()
                        ? calculation.description().lists().stream().map(calculation::tableOf)
                        : tables.stream())
                .map(table -> Section.of(table, labels()))
                .toList();
    }

    Section sources() {
        return Section.of(calculation.sourcesTable(), labels());
    }

    /** For each table used: who publishes it, where, and how far the data reaches. */
    List<String> coverage() {
        return calculation.coverage().stream()
                .map(table -> wording.show(table.info().name()) + " ("
                        + table.info().publisher().title() + "). " + wording.show(table.summary())
                        + table.info().page().map(page -> " " + page).orElse(""))
                .toList();
    }

    /** The method in words, then its legal basis. */
    List<String> method() {
        Method method = calculation.description().method();
        return Stream.concat(
                        method.paragraphs(wording).stream(),
                        Stream.of(wording.of("method.basis") + ": " + method.basis(wording)))
                .toList();
    }
}
