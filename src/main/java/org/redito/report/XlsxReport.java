package org.redito.report;

import static org.redito.core.Value.plain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.redito.calculators.model.Table;
import org.redito.core.Value;
import org.redito.wording.Wording;

/**
 * The report as a workbook. A ledger comes twice: as figures, and as live formulas. The library saves no result with a
 * formula, so a previewer that does not recalculate would otherwise show an empty ledger.
 */
final class XlsxReport {
    private static final String HEADING_FILL = "E4ECF2";

    private final Report report;
    private final Wording wording;
    private final Workbook workbook;
    private final Worksheet summary;
    private int nextRow;

    private XlsxReport(Report report, OutputStream out) {
        this.report = report;
        this.wording = report.wording();
        this.workbook = new Workbook(out, "Redito", "1.0");
        this.summary = workbook.newWorksheet(wording.of("report.summary"));
    }

    static byte[] write(Report report) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new XlsxReport(report, out).writeAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private void writeAll() throws IOException {
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        writeSummary();
        for (Section section : report.tables()) {
            sheet(section.title(), section, false);
            if (!section.table().totals().isEmpty()) {
                sheet(wording.of("report.formulas"), section, true);
            }
        }
        if (!report.calculation().sources().isEmpty()) {
            sheet(report.sources().title(), report.sources(), false);
        }
        workbook.finish();
    }

    private void writeSummary() throws IOException {
        summary.width(0, 58);
        summary.width(1, 48);
        summary.width(2, 26);
        summary.style(0, 0).bold().fontSize(14).set();
        summary.value(nextRow++, 0, report.labels().title());
        paragraphs(report.heading());
        paragraphs(List.of(report.sentence()));
        paragraphs(report.warnings());
        recalculatedTotals(block(report.figures()));
        block(report.inputs());
        block(report.steps());
        nextRow++;
        paragraphs(report.coverage());
        paragraphs(report.method());
        paragraphs(List.of(report.issuedLine(), wording.of("disclaimer")));
        summary.finish();
    }

    private void paragraphs(List<String> lines) {
        for (String line : lines) {
            summary.value(nextRow, 0, line);
            summary.range(nextRow, 0, nextRow, 2)
                    .style()
                    .merge()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
            summary.rowHeight(nextRow++, 15.0 * (1 + Math.floorDiv(line.length(), 135)));
        }
    }

    /** @return the row of its headings */
    private int block(Section section) {
        int top = nextRow + 1;
        headings(
                summary,
                top,
                Stream.concat(
                                Stream.of(section.title()),
                                section.headings().stream().skip(1))
                        .toList());
        nextRow = top + 1;
        for (Table.Row row : section.table().rows()) {
            for (int column = 0; column < section.columns().size(); column++) {
                Value value = row.value(section.columns().get(column)).orElseThrow();
                put(summary, nextRow, column, value);
                summary.style(nextRow, column)
                        .format(format(value, scale(value)))
                        .wrapText(true)
                        .verticalAlignment("top")
                        .horizontalAlignment(column == 0 ? "left" : "right")
                        .set();
            }
            nextRow++;
        }
        return top;
    }

    private void recalculatedTotals(int headingRow) {
        List<String> figures =
                List.copyOf(report.calculation().result().figures().keySet());
        for (Section section : report.tables()) {
            SheetFormulas formulas = new SheetFormulas(section);
            section.table().totals().forEach((figure, formula) -> {
                int row = headingRow + 1 + figures.indexOf(figure);
                summary.value(headingRow, 2, wording.of("report.recalculated"));
                summary.style(headingRow, 2).bold().fillColor(HEADING_FILL).set();
                summary.formula(row, 2, formulas.total(formula, wording.of("report.formulas")));
                summary.style(row, 2).format("#,##0.00").set();
            });
        }
    }

    private void sheet(String name, Section section, boolean live) throws IOException {
        Worksheet sheet = workbook.newWorksheet(name);
        SheetFormulas formulas = new SheetFormulas(section);
        List<Table.Row> rows = section.table().rows();
        headings(sheet, 0, section.headings());
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        for (int column = 0; column < section.columns().size(); column++) {
            String key = section.columns().get(column);
            Value sample = plain("");
            int scale = 0;
            for (int row = 0; row < rows.size(); row++) {
                Optional<Value> value = rows.get(row).value(key);
                Optional<String> formula = live ? rows.get(row).formula(key) : Optional.empty();
                if (formula.isPresent()) {
                    sheet.formula(row + 1, column, formulas.cell(formula.get(), row));
                } else if (value.isPresent()) {
                    put(sheet, row + 1, column, value.get());
                }
                sample = value.orElse(sample);
                scale = Math.max(scale, scale(sample));
            }
            sheet.width(column, sample instanceof Value.Plain || key.equals("series") ? 36 : 17);
            sheet.range(1, column, rows.size(), column)
                    .style()
                    .format(format(sample, scale))
                    .set();
        }
        sheet.finish();
    }

    private static void headings(Worksheet sheet, int row, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(row, column, headings.get(column));
        }
        sheet.range(row, 0, row, headings.size() - 1)
                .style()
                .bold()
                .fillColor(HEADING_FILL)
                .wrapText(true)
                .set();
    }

    /** Text goes in as a string cell, which no spreadsheet evaluates. */
    private void put(Worksheet sheet, int row, int column, Value value) {
        value.asNumber()
                .ifPresentOrElse(
                        number -> sheet.value(row, column, number),
                        () -> value.asDate()
                                .ifPresentOrElse(
                                        date -> sheet.value(row, column, date),
                                        () -> sheet.value(row, column, wording.show(value))));
    }

    private static int scale(Value value) {
        return value.asNumber().map(BigDecimal::scale).orElse(0);
    }

    private static String format(Value value, int scale) {
        if (value.asDate().isPresent()) {
            return value instanceof Value.Month ? "mm/yyyy" : "dd/mm/yyyy";
        }
        return value.asNumber().isEmpty()
                ? "@"
                : "#,##0" + (scale > 0 ? "." + "0".repeat(scale) : "")
                        + (value instanceof Value.Percent ? "\\ \\%" : "");
    }
}
