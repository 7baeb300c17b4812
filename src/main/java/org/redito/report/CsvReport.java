package org.redito.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redito.core.Value;
import org.redito.wording.Wording;

/** The report as CSV: one block after another, with plain decimals and ISO dates. */
final class CsvReport {
    private final Report report;
    private final Wording exact;
    private final List<List<String>> rows = new ArrayList<>();

    private CsvReport(Report report) {
        this.report = report;
        this.exact = Wording.forPrograms(report.wording().language());
    }

    static byte[] write(Report report) {
        CsvReport csv = new CsvReport(report);
        csv.lines(List.of(report.labels().title()));
        csv.lines(report.heading());
        csv.lines(List.of(report.sentence()));
        csv.lines(report.warnings());
        Stream.of(
                        List.of(report.figures(), report.inputs()),
                        report.tables(),
                        List.of(report.steps(), report.sources()))
                .flatMap(List::stream)
                .forEach(csv::section);
        csv.lines(List.of(""));
        csv.lines(report.coverage());
        csv.lines(List.of(report.issuedLine(), report.wording().of("disclaimer")));
        return Delimited.csvFile(csv.rows);
    }

    private void lines(List<String> lines) {
        lines.forEach(line -> rows.add(List.of(Delimited.asText(line))));
    }

    private void section(Section section) {
        if (!section.table().rows().isEmpty()) {
            lines(List.of("", section.title()));
            rows.add(section.headings());
            section.table()
                    .rows()
                    .forEach(row -> rows.add(section.columns().stream()
                            .map(column -> row.value(column).map(this::cell).orElse(""))
                            .toList()));
        }
    }

    private String cell(Value value) {
        return value.asNumber().isPresent() || value.asDate().isPresent()
                ? exact.bare(value)
                : Delimited.asText(report.wording().show(value));
    }
}
