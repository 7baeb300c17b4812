package org.redito.report;

import java.util.List;
import java.util.stream.Stream;
import org.redito.wording.Wording;

/** The report as a PDF to attach to a filing. */
final class PdfReport {
    private static final int MOST_PORTRAIT_COLUMNS = 8;

    private PdfReport() {}

    static byte[] write(Report report) {
        Wording wording = report.wording();
        List<Section> tables = report.tables();
        boolean landscape =
                tables.stream().anyMatch(section -> section.columns().size() > MOST_PORTRAIT_COLUMNS);
        PdfPages pages = new PdfPages(report.labels().title(), landscape, report.issuedLine(), wording);
        report.heading().forEach(line -> pages.paragraph(line, 10.5f, false));
        pages.title(report.labels().title(), 16);
        pages.paragraph(report.sentence(), 11.5f, true);
        report.warnings()
                .forEach(warning -> pages.paragraph(wording.of("warning") + ": " + warning, PdfPages.BODY, false));
        Stream.of(List.of(report.figures(), report.inputs()), tables, List.of(report.steps()))
                .flatMap(List::stream)
                .forEach(section -> table(section, pages, wording));
        pages.title(wording.of("report.method"), PdfPages.SUBTITLE);
        report.method().forEach(paragraph -> pages.paragraph(paragraph, PdfPages.BODY, false));
        if (!report.calculation().sources().isEmpty()) {
            pages.title(wording.of("result.sources"), PdfPages.SUBTITLE);
            report.coverage().forEach(line -> pages.paragraph(line, PdfPages.BODY, false));
            table(report.sources(), pages, wording);
        }
        pages.paragraph(wording.of("disclaimer"), 8, false);
        return pages.finish();
    }

    private static void table(Section section, PdfPages pages, Wording wording) {
        pages.title(section.title(), PdfPages.SUBTITLE);
        new PdfTable(
                        pages,
                        section.headings(),
                        section.numeric(),
                        section.table().rows().stream()
                                .map(row -> section.cells(row, wording))
                                .toList())
                .draw();
    }
}
