package org.redito.http.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Result;
import org.redito.http.form.FormTexts;
import org.redito.wording.Wording;

/** A result as its page shows it, from the top down. */
public record ResultView(
        Summary summary,
        List<Pair> figures,
        List<String> warnings,
        Optional<ChartView> chart,
        List<TableView> tables,
        Explanation explanation,
        Provenance provenance,
        ShareAndDownload shareAndDownload) {
    private static final int MOST_ROWS = 600;
    private static final int MOST_ROWS_SURE_TO_REOPEN = 8000;
    private static final int MOST_SOURCES = 200;

    public record StepView(String label, String formula, String result) {}

    /** The large figure, with its label above and its sentence below. */
    @API(status = INTERNAL)
    public record Summary(String label, String figure, String sentence) {
        /** The CSS class for the figure's length, such as {@code up-to-15}, which sizes it to fit on one line. */
        public String figureWidth() {
            for (int characters = 12; characters <= 24; characters += 3) {
                if (figure.length() <= characters) {
                    return "up-to-" + characters;
                }
            }
            return "longer";
        }
    }

    /** The inputs as they were read, and the steps from them to the figure. */
    @API(status = INTERNAL)
    public record Explanation(List<Pair> inputs, List<TableView> inputTables, List<StepView> steps) {}

    /** @param values the table values that were used, if any were */
    @API(status = INTERNAL)
    public record Provenance(List<Link> publishers, Optional<TableView> values) {}

    /**
     * The ways to keep the result.
     *
     * @param shareUrl empty when the case is too large for a link
     * @param download the hidden fields that ask for this same result again
     */
    @API(status = INTERNAL)
    public record ShareAndDownload(String shareUrl, Set<Map.Entry<String, String>> download, boolean downloadByPost) {}

    /** Whether the case is so large that its workbook or PDF may exceed the upload limit, and so could not be reopened. */
    public boolean mayNotReopen() {
        return shareAndDownload.download().stream()
                        .mapToLong(field -> field.getValue().lines().count())
                        .sum()
                > MOST_ROWS_SURE_TO_REOPEN;
    }

    static ResultView of(Calculation calculation, Labels labels, Frame frame) {
        Wording wording = labels.wording();
        Result result = calculation.result();
        Description description = calculation.description();
        List<Pair> inputs = calculation.fieldsToRepeat().stream()
                .map(field -> new Pair(
                        labels.name(field),
                        wording.spelledOut(calculation.input().shown(field).orElseThrow())))
                .toList();
        // The input's lists are shown only when the result has no table, since a ledger already lists their dates and
        // amounts.
        List<TableView> inputTables = result.tables().isEmpty()
                ? description.lists().stream()
                        .map(list -> TableView.of(calculation.tableOf(list), labels, MOST_ROWS))
                        .toList()
                : List.of();
        List<Link> publishers = calculation.coverage().stream()
                .map(table -> new Link(
                        table.info()
                                .page()
                                .orElseGet(() ->
                                        frame.link("/tablas/" + table.info().id())),
                        table.info().publisher().title() + ": "
                                + wording.show(table.info().name()),
                        wording.show(table.summary())))
                .toList();
        String shareUrl = frame.options().onFullSite().urlOf(calculation);
        Map<String, String> download = FormTexts.compact(calculation.input(), labels);
        download.putAll(frame.carried());
        List<StepView> steps = calculation.steps().stream()
                .map(step -> new StepView(
                        wording.show(step.label()), wording.show(step.formula()), wording.show(step.result())))
                .toList();
        Optional<TableView> values = calculation.sources().isEmpty()
                ? Optional.empty()
                : Optional.of(TableView.of(calculation.sourcesTable(), labels, MOST_SOURCES));
        return new ResultView(
                new Summary(
                        labels.headline(calculation),
                        EstimateView.figure(calculation, wording),
                        labels.sentenceUnderFigure(calculation)),
                OtherFigures.of(result, labels),
                calculation.warnings().stream()
                        .filter(warning -> !warning.isNote()
                                && !calculation.estimation().assumptions().contains(warning))
                        .map(warning -> wording.show(warning.detail()))
                        .toList(),
                result.drawChart().map(chart -> ChartView.of(chart, wording)),
                result.tables().stream()
                        .map(table -> TableView.of(table, labels, MOST_ROWS))
                        .toList(),
                new Explanation(inputs, inputTables, steps),
                new Provenance(publishers, values),
                new ShareAndDownload(
                        shareUrl, download.entrySet(), !description.lists().isEmpty() || shareUrl.isEmpty()));
    }

    /** @deprecated give its parts as records */
    @Deprecated
    public ResultView(
            String headlineLabel,
            String headline,
            String sentence,
            List<Pair> figures,
            List<String> warnings,
            List<ChartView> charts,
            List<Pair> inputs,
            List<TableView> inputTables,
            List<TableView> tables,
            List<StepView> steps,
            List<Link> publishers,
            List<TableView> sources,
            String shareUrl,
            Set<Map.Entry<String, String>> download,
            boolean downloadByPost) {
        this(
                new Summary(headlineLabel, headline, sentence),
                figures,
                warnings,
                charts.stream().findFirst(),
                tables,
                new Explanation(inputs, inputTables, steps),
                new Provenance(publishers, sources.stream().findFirst()),
                new ShareAndDownload(shareUrl, download, downloadByPost));
    }

    /** @deprecated use {@link #chart} */
    @Deprecated
    public List<ChartView> charts() {
        return chart.stream().toList();
    }

    /** @deprecated use {@link #summary} */
    @Deprecated
    public String headlineLabel() {
        return summary.label();
    }

    /** @deprecated use {@link #summary} */
    @Deprecated
    public String headline() {
        return summary.figure();
    }

    /** @deprecated use {@link #summary} */
    @Deprecated
    public String sentence() {
        return summary.sentence();
    }

    /** @deprecated use {@link #explanation} */
    @Deprecated
    public List<Pair> inputs() {
        return explanation.inputs();
    }

    /** @deprecated use {@link #explanation} */
    @Deprecated
    public List<TableView> inputTables() {
        return explanation.inputTables();
    }

    /** @deprecated use {@link #explanation} */
    @Deprecated
    public List<StepView> steps() {
        return explanation.steps();
    }

    /** @deprecated use {@link #provenance} */
    @Deprecated
    public List<Link> publishers() {
        return provenance.publishers();
    }

    /** @deprecated use {@link #provenance} */
    @Deprecated
    public List<TableView> sources() {
        return provenance.values().stream().toList();
    }

    /** @deprecated use {@link #shareAndDownload} */
    @Deprecated
    public String shareUrl() {
        return shareAndDownload.shareUrl();
    }

    /** @deprecated use {@link #shareAndDownload} */
    @Deprecated
    public Set<Map.Entry<String, String>> download() {
        return shareAndDownload.download();
    }

    /** @deprecated use {@link #shareAndDownload} */
    @Deprecated
    public boolean downloadByPost() {
        return shareAndDownload.downloadByPost();
    }
}
