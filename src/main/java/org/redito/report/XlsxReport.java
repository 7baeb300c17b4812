package org.redito.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.VisibilityState;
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

    private static final String BANNER_FILL = "FDF5DD";
    private static final double LINE_HEIGHT = 15;
    private static final int LONGEST_SHEET_NAME = 31;
    /** Almost as quick as level 1, and a tenth smaller, which the largest workbook needs to fit in a reply. */
    private static final int COMPRESSION_LEVEL = 2;
    /** This and the next width are in characters. */
    private static final int WIDEST_PORTRAIT = 110;

    private static final int SUMMARY_WIDTH = 104;

    private final Report report;
    private final Wording wording;
    private final List<Section> tables;
    private final Workbook workbook;
    private final Worksheet summary;
    /** The row of a table's headings, counted from 0. It is 1 when an estimate's banner takes the first row. */
    private final int top;

    private int nextRow;

    private XlsxReport(Report report, OutputStream out) {
        this.report = report;
        this.wording = report.wording();
        this.tables = report.tables();
        this.workbook = new Workbook(out, "Redito", "1.0");
        this.summary = workbook.newWorksheet(wording.of("report.summary"));
        this.top = report.banner().isPresent() ? 1 : 0;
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
        workbook.setCompressionLevel(COMPRESSION_LEVEL);
        writeSummary();
        for (Section section : tables) {
            XlsxTable table = new XlsxTable(section, top, wording);
            sheet(section.title(), table, false);
            if (!section.table().totals().isEmpty()) {
                sheet(wording.of("report.formulas"), table, true);
            }
        }
        if (!report.calculation().sources().isEmpty()) {
            Section sources = report.sources();
            sheet(sources.title(), new XlsxTable(sources, top, wording), false);
        }
        if (!report.calculation().description().lists().isEmpty()) {
            stamp(Stamp.of(report, CsvReport.checksum(report)).orElseThrow());
        }
        workbook.properties().setTitle(report.fullTitle());
        workbook.finish();
    }

    private void writeSummary() throws IOException {
        summary.width(0, 40);
        summary.width(1, 40);
        summary.width(2, SUMMARY_WIDTH - 80);
        XlsxPrinting.setUp(summary, report, false);
        banner(summary, 3, SUMMARY_WIDTH);
        if (top > 0) {
            summary.repeatRows(0);
        }
        nextRow = top;
        summary.style(top, 0).bold().fontSize(14).set();
        summary.value(nextRow++, 0, report.labels().title());
        paragraphs(report.heading());
        paragraphs(List.of(report.sentence()));
        paragraphs(report.verdict().stream().toList());
        paragraphs(report.warnings());
        recalculatedTotals(block(report.figures()));
        block(report.inputs());
        block(report.steps());
        nextRow++;
        paragraphs(report.publishers());
        paragraphs(report.method());
        paragraphs(List.of(report.issuedLine(), wording.of("filing.disclaimer")));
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
            summary.rowHeight(nextRow++, LINE_HEIGHT * (1 + Math.floorDiv(line.length(), SUMMARY_WIDTH)));
        }
    }

    /** Writes a section on the summary sheet, and returns the row of its headings. */
    private int block(Section section) {
        int headings = nextRow + 1;
        XlsxCells.heading(summary, headings, 0, section.title(), "left");
        for (int column = 1; column < section.headings().size(); column++) {
            XlsxCells.heading(summary, headings, column, section.headings().get(column), "right");
        }
        nextRow = headings + 1;
        for (Table.Row row : section.table().rows()) {
            for (int column = 0; column < section.columns().size(); column++) {
                Value value = row.value(section.columns().get(column)).orElseThrow();
                XlsxCells.put(summary, nextRow, column, value, wording);
                summary.style(nextRow, column)
                        .format(XlsxCells.format(value, XlsxCells.scale(value)))
                        .wrapText(true)
                        .verticalAlignment("top")
                        .horizontalAlignment(column == 0 ? "left" : "right")
                        .set();
            }
            nextRow++;
        }
        return headings;
    }

    private void recalculatedTotals(int headingRow) {
        List<String> figures =
                List.copyOf(report.calculation().result().figures().keySet());
        for (Section section : tables) {
            SheetFormulas formulas = new SheetFormulas(section, top + 2);
            section.table().totals().forEach((figure, formula) -> {
                int row = headingRow + 1 + figures.indexOf(figure);
                XlsxCells.heading(summary, headingRow, 2, wording.of("report.recalculated"), "right");
                summary.formula(row, 2, formulas.total(formula, wording.of("report.formulas")));
                summary.style(row, 2)
                        .format("#,##0.00")
                        .verticalAlignment("top")
                        .set();
            });
        }
    }

    private void sheet(String name, XlsxTable table, boolean live) throws IOException {
        Worksheet sheet = workbook.newWorksheet(sheetName(name));
        banner(sheet, table.columnCount(), table.width());
        sheet.rowHeight(top, 2 * LINE_HEIGHT);
        sheet.freezePane(0, top + 1);
        sheet.repeatRows(0, top);
        XlsxPrinting.setUp(sheet, report, table.width() > WIDEST_PORTRAIT);
        table.writeTo(sheet, live);
        sheet.finish();
    }

    /** An estimate's warning goes in the first row, which every printed page repeats. */
    private void banner(Worksheet sheet, int columns, double width) {
        report.banner().ifPresent(banner -> {
            sheet.value(0, 0, banner);
            StyleSetter style = sheet.range(0, 0, 0, columns - 1)
                    .style()
                    .bold()
                    .fillColor(BANNER_FILL)
                    .wrapText(true)
                    .verticalAlignment("center");
            (columns > 1 ? style.merge() : style).set();
            sheet.rowHeight(0, LINE_HEIGHT * (0.5 + Math.ceil(1.1 * banner.length() / width)));
        });
    }

    /** The stamp goes on a hidden sheet, as it is of no use to a reader. */
    private void stamp(Stamp stamp) throws IOException {
        Worksheet sheet = workbook.newWorksheet(wording.of("saved.sheet"));
        sheet.setVisibilityState(VisibilityState.HIDDEN);
        List<String> lines = Stream.of(
                        report.banner().stream().toList(), List.of(wording.of("saved.stamp")), stamp.pieces())
                .flatMap(List::stream)
                .toList();
        for (int row = 0; row < lines.size(); row++) {
            sheet.value(row, 0, lines.get(row));
        }
        sheet.finish();
    }

    /** The title, without the characters that Excel forbids in a sheet's name, and cut to the length that it allows. */
    static String sheetName(String title) {
        String name = title.replaceAll("[/\\\\?*\\[\\]:]", "-");
        return name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME)).strip();
    }
}
