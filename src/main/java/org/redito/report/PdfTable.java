package org.redito.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that fits the page's width, never breaks a number, and repeats its headings on every page. */
final class PdfTable {
    private static final float LARGEST_SIZE = 8.5f;
    /** These three are in ems. */
    private static final float PADDING = 0.45f;

    private static final float WIDEST_UNBROKEN_WORD = 12;
    private static final float USEFUL_TEXT_WIDTH = 9;

    private final PdfPages pages;
    private final List<String> headings;
    private final List<Boolean> numeric;
    private final List<List<String>> rows;
    private final float[] widths;
    private final float size;

    PdfTable(PdfPages pages, List<String> headings, List<Boolean> numeric, List<List<String>> rows) {
        this.pages = pages;
        this.headings = headings.stream().map(PdfFont::printable).toList();
        this.numeric = numeric;
        this.rows = rows.stream()
                .map(row -> row.stream().map(PdfFont::printable).toList())
                .toList();
        widths = new float[headings.size()];
        float[] wanted = new float[widths.length];
        for (int column = 0; column < widths.length; column++) {
            int at = column;
            float widest = (float) this.rows.stream()
                    .mapToDouble(row -> PdfFont.width(row.get(at)))
                    .max()
                    .orElse(0);
            float needed = numeric.get(at)
                    ? widest
                    : Math.min(
                            widest,
                            Math.max(
                                    USEFUL_TEXT_WIDTH,
                                    widestWord(this.rows.stream().map(row -> row.get(at)))));
            widths[at] = Math.max(needed, widestWord(Stream.of(this.headings.get(at)))) + 2 * PADDING;
            wanted[at] = Math.max(0, Math.max(widest, PdfFont.width(this.headings.get(at))) + 4 * PADDING - widths[at]);
        }
        size = Math.min(LARGEST_SIZE, pages.width() / sum(widths));
        // Each column has the least it needs; what is left goes to those that would wrap.
        float share = Math.min(1, (pages.width() / size - sum(widths)) / Math.max(1, sum(wanted)));
        for (int column = 0; column < widths.length; column++) {
            widths[column] += wanted[column] * share;
        }
    }

    void draw() {
        List<List<String>> head = wrapped(headings);
        drawRow(head, true, 0.85f);
        for (int index = 0; index < rows.size(); index++) {
            List<List<String>> row = wrapped(rows.get(index));
            if (pages.makeRoom(height(row))) {
                drawRow(head, true, 0.85f);
            }
            drawRow(row, false, index % 2 == 0 ? 1 : 0.955f);
        }
        pages.advance(size);
    }

    private List<List<String>> wrapped(List<String> cells) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> PdfFont.wrap(cells.get(column), widths[column] - 2 * PADDING))
                .toList();
    }

    private float height(List<List<String>> row) {
        return (row.stream().mapToInt(List::size).max().orElse(1) * PdfPages.LEADING + PADDING) * size;
    }

    private void drawRow(List<List<String>> row, boolean bold, float lightness) {
        float height = height(row);
        if (lightness < 1) {
            pages.shade(sum(widths) * size, height, lightness);
        }
        pages.beginText(size, bold);
        float left = 0;
        for (int column = 0; column < widths.length; column++) {
            float drop = 1 + PADDING / 2;
            for (String line : row.get(column)) {
                if (!line.isEmpty()) {
                    float x = numeric.get(column)
                            ? left + widths[column] - PADDING - PdfFont.width(line)
                            : left + PADDING;
                    pages.text(line, PdfPages.MARGIN + x * size, drop * size);
                }
                drop += PdfPages.LEADING;
            }
            left += widths[column];
        }
        pages.endText();
        pages.advance(height);
    }

    private static float widestWord(Stream<String> texts) {
        return (float) Math.min(
                WIDEST_UNBROKEN_WORD,
                texts.flatMap(text -> Arrays.stream(text.split(" ", -1)))
                        .mapToDouble(PdfFont::width)
                        .max()
                        .orElse(0));
    }

    private static float sum(float[] parts) {
        float sum = 0;
        for (float part : parts) {
            sum += part;
        }
        return sum;
    }
}
