package org.redito.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.calculators.model.Table;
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
        List<String> banner = report.banner().stream().toList();
        csv.lines(banner);
        csv.lines(List.of(report.labels().title()));
        csv.lines(report.heading());
        csv.lines(List.of(report.sentence()));
        csv.lines(report.verdict().stream().toList());
        csv.lines(report.warnings());
        csv.sections().forEach(csv::section);
        csv.lines(List.of(""));
        csv.lines(report.publishers());
        csv.lines(List.of(report.issuedLine(), report.wording().of("filing.disclaimer")));
        Stamp.of(report, Checksum.of(csv.rows.stream())).ifPresent(stamp -> {
            csv.lines(List.of("", report.wording().of("saved.stamp")));
            csv.lines(stamp.pieces());
        });
        csv.lines(banner);
        return Delimited.csvFile(csv.rows);
    }

    /** The checksum of the figures in a CSV download. The workbook prints the same figures, and so uses it too. */
    static String checksum(Report report) {
        CsvReport csv = new CsvReport(report);
        return Checksum.of(csv.sections().flatMap(csv::cells));
    }

    private Stream<Section> sections() {
        return Stream.of(
                        List.of(report.figures(), report.inputs()),
                        report.tables(),
                        List.of(report.steps(), report.sources()))
                .flatMap(List::stream)
                .filter(section -> !section.table().rows().isEmpty());
    }

    private void lines(List<String> lines) {
        lines.forEach(line -> rows.add(List.of(Delimited.asText(line))));
    }

    private void section(Section section) {
        lines(List.of("", section.title()));
        int label = section.columns().indexOf("label");
        List<List<String>> cells = cells(section).toList();
        boolean labelFirst = label > 0 && cells.stream().anyMatch(row -> Delimited.hidesFormula(row.get(label)));
        Stream.concat(Stream.of(section.headings()), cells.stream())
                .forEach(row -> rows.add(labelFirst ? movedToFront(row, label) : row));
    }

    private static List<String> movedToFront(List<String> row, int column) {
        List<String> moved = new ArrayList<>(row);
        moved.add(0, moved.remove(column));
        return moved;
    }

    private Stream<List<String>> cells(Section section) {
        return section.table().rows().stream().map(row -> cells(row, section.columns()));
    }

    private List<String> cells(Table.Row row, List<String> columns) {
        List<String> cells = new ArrayList<>(columns.size());
        for (String column : columns) {
            Optional<Value> value = row.value(column);
            cells.add(value.isPresent() ? cell(value.get()) : "");
        }
        return cells;
    }

    private String cell(Value value) {
        return value.asNumber().isPresent() || value.asDate().isPresent()
                ? exact.bare(value)
                : Delimited.asText(report.wording().show(value));
    }
}
