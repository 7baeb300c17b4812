package org.redito.report;

import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.plain;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Estimation;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Table;
import org.redito.core.InvalidInputException;
import org.redito.core.Step;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Warning;
import org.redito.input.TypedText;
import org.redito.rates.Coverage;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/**
 * What every download says, whatever its format.
 *
 * @param heading the user's lines about the case, such as the court and the file number
 * @param situation the scope of the messages of the situation whose page asked for the download, such as {@code
 *     ar.sentencia}
 */
public record Report(
        Calculation calculation, Wording wording, List<String> heading, LocalDate issued, Optional<String> situation) {
    private static final int LONGEST_HEADING = 500;
    private static final int MOST_HEADING_LINES = 10;

    /** @deprecated use {@link #of} */
    @Deprecated
    public Report(Calculation calculation, Wording wording, List<String> heading, LocalDate issued) {
        this(calculation, wording, heading, issued, Optional.empty());
    }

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
        return new Report(calculation, calculation.wordingFor(language), lines, issued, Optional.empty());
    }

    public Report withSituation(Optional<String> scope) {
        return new Report(calculation, wording, heading, issued, scope);
    }

    /**
     * With the situation's own words, such as a judgment's "Capital de condena". Only the PDF uses them: a spreadsheet
     * keeps the calculator's words, because its cells are read by them when it is reopened.
     */
    Wording filingWording() {
        return situation.map(wording::within).orElse(wording);
    }

    Labels labels() {
        return new Labels(calculation.description(), wording);
    }

    /** The calculator's title, and the first line of the heading. */
    String fullTitle() {
        return labels().title() + (heading.isEmpty() ? "" : " · " + heading.get(0));
    }

    /** The line at the top of each printed page: the user's heading, or else the calculator's title. */
    String runningHead() {
        return heading.isEmpty() ? labels().title() : String.join(" · ", heading);
    }

    /** The line that says, on every page and sheet, that the result is an estimate. */
    Optional<String> banner() {
        Estimation estimation = calculation.estimation();
        return estimation.isEstimated() ? Optional.of(wording.show(estimation.banner())) : Optional.empty();
    }

    Text currencyName() {
        return Text.of("choice.currency." + calculation.calculator().currency(calculation.input()));
    }

    String sentence() {
        return wording.show(calculation.result().sentence());
    }

    /** The verdict on the amount charged, as one paragraph; nothing when no such amount was given. */
    Optional<String> verdict() {
        return calculation.result().verdict().map(verdict -> verdict.paragraph(labels()));
    }

    String issuedLine() {
        return wording.with("report.issued", day(issued));
    }

    List<String> warnings() {
        return calculation.warnings().stream()
                .filter(warning -> !warning.isNote())
                .map(warning -> wording.show(warning.detail()))
                .toList();
    }

    Section figures() {
        return figures((name, value) -> true);
    }

    /** @param wanted is given each figure's name and value */
    Section figures(BiPredicate<String, Value> wanted) {
        Table table = new Table("figures", "item", "value");
        Result result = calculation.result();
        result.figures().entrySet().stream()
                .filter(figure -> wanted.test(figure.getKey(), figure.getValue()))
                .forEach(figure -> table.addRow(
                        plain(
                                figure.getKey().equals(result.headline())
                                        ? labels().headline(calculation)
                                        : labels().figure(figure.getKey())),
                        figure.getValue()));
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
        return steps(step -> true);
    }

    Section steps(Predicate<Step> wanted) {
        Table table = new Table("steps", "item", "formula", "result");
        calculation.steps().stream()
                .filter(wanted)
                .forEach(step -> table.addRow(step.label(), plain(wording.show(step.formula())), step.result()));
        return Section.of(table, labels());
    }

    /** The result's own tables, then each list that no ledger repeats, so that a spreadsheet shows the whole input. */
    List<Section> tables() {
        List<Section> own = ownTables();
        boolean ledger =
                own.stream().anyMatch(section -> section.table().ledger().isPresent());
        return withLists(own, list -> !(ledger && list.role().isDatedAmounts()));
    }

    /** The tables of a PDF. It prints the lists that were entered only if the result has no table, which would repeat them. */
    List<Section> tablesToFile() {
        List<Section> own = ownTables();
        return withLists(own, list -> own.isEmpty());
    }

    private List<Section> ownTables() {
        return calculation.result().tables().stream()
                .map(table -> Section.of(table, labels()))
                .toList();
    }

    private List<Section> withLists(List<Section> own, Predicate<ListField> wanted) {
        return Stream.concat(
                        own.stream(),
                        calculation.description().lists().stream()
                                .filter(wanted)
                                .map(list -> Section.of(calculation.tableOf(list), labels())))
                .filter(section -> !section.table().rows().isEmpty())
                .toList();
    }

    Section sources() {
        return Section.of(calculation.sourcesTable(), labels());
    }

    /** For each table used, who publishes it and where; then the notes on its values. */
    List<String> publishers() {
        return Stream.concat(
                        calculation.coverage().stream()
                                .map(Coverage::info)
                                .map(table -> wording.show(table.name()) + " ("
                                        + table.publisher().title() + ")."
                                        + table.page().map(page -> " " + page).orElse("")),
                        calculation.warnings().stream()
                                .filter(Warning::isNote)
                                .map(note -> wording.show(note.detail())))
                .toList();
    }

    /** The method in words, then its legal basis. */
    List<String> method() {
        Citation citation = new Citation(calculation, wording);
        return calculation.calculator().methods(calculation.input()).stream()
                .flatMap(method -> citation.paragraphs(method).stream())
                .toList();
    }
}
