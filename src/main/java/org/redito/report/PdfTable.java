package org.redito.report;

import com.lowagie.text.pdf.PdfStructureElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A table that fits the page's width, never breaks a number, and repeats its headings on every page. */
final class PdfTable {
    private static final float LARGEST_SIZE = 8.5f;
    private static final float SMALLEST_COMFORTABLE_SIZE = 7;
    /** A remark is set a little smaller than its row, so that the row's amounts stand out. */
    private static final float REMARK_SCALE = 0.9f;

    /** A table of up to this many rows is never split between pages. */
    private static final int MOST_ROWS_KEPT_TOGETHER = 16;
    /** This and the next two widths are in ems, that is, multiples of the font size. */
    private static final float PADDING = 0.45f;

    private static final float WIDEST_UNBROKEN_WORD = 12;
    private static final float USEFUL_TEXT_WIDTH = 14;
    /** A longer table is tagged by row, because a tag for each cell would make the largest PDF too large for a reply. */
    private static final int MOST_ROWS_TAGGED_BY_CELL = 2000;

    private final List<String> headings;
    private final List<Boolean> numeric;
    private final List<Row> rows;
    private final float[] widths;
    private final float[] leastWidths;
    private final float[] wantedWidths;
    private OptionalInt widened = OptionalInt.empty();
    private float size;

    enum Look {
        PLAIN(1),
        MARKED(0.92f),
        TOTAL(0.85f),
        HEADINGS(0.85f);

        private final float lightness;

        Look(float lightness) {
            this.lightness = lightness;
        }
    }

    /** @param remark runs below the row, from its second column on; or empty */
    record Row(List<String> cells, String remark, Look look) {}

    /**
     * A row's text, broken into lines.
     *
     * @param ofCells how many lines its tallest cell has
     */
    private record Lines(List<List<String>> cells, int ofCells, List<String> remark) {}

    PdfTable(List<String> headings, List<Boolean> numeric, List<Row> rows) {
        this.headings = headings;
        this.numeric = numeric;
        this.rows = rows;
        this.widths = new float[headings.size()];
        this.leastWidths = new float[widths.length];
        this.wantedWidths = new float[widths.length];
        measure();
    }

    static PdfTable of(List<String> headings, List<Boolean> numeric, Stream<List<String>> rows) {
        return new PdfTable(
                headings,
                numeric,
                rows.map(cells -> new Row(cells, "", Look.PLAIN)).toList());
    }

    /** Makes the table span the page, by giving one column whatever width the others do not need. */
    PdfTable widening(int column) {
        widened = OptionalInt.of(column);
        return this;
    }

    /** Whether the table fits this width in a font that is comfortable to read. */
    boolean fitsIn(float room) {
        return room / sum(leastWidths) >= SMALLEST_COMFORTABLE_SIZE;
    }

    /** The height that a page must have left for the table to start on it: all of a short table, or one row of a long one. */
    float heightToStart(float room) {
        fit(room);
        return Stream.concat(
                        Stream.of(new Row(headings, "", Look.HEADINGS)),
                        rows.stream().limit(rows.size() <= MOST_ROWS_KEPT_TOGETHER ? rows.size() : 1))
                .map(row -> height(wrapped(row)))
                .reduce(0f, Float::sum);
    }

    void draw(PdfPages pages) {
        pages.makeRoom(heightToStart(pages.width()));
        Lines head = wrapped(new Row(headings, "", Look.HEADINGS));
        PdfStructureElement table = pages.tags().add(tagsCells() ? "Table" : "Div");
        drawRow(pages, table, head, Look.HEADINGS);
        for (int index = 0; index < rows.size(); index++) {
            Lines row = wrapped(rows.get(index));
            // The last row moves to the next page with the totals, so that they never stand alone.
            boolean beforeTotals =
                    index + 1 < rows.size() && rows.get(index + 1).look() == Look.TOTAL;
            if (pages.makeRoom(height(row) + (beforeTotals ? height(head) : 0))) {
                drawRow(pages, table, head, Look.HEADINGS);
            }
            drawRow(pages, table, row, rows.get(index).look());
        }
        pages.advance(size);
    }

    private boolean tagsCells() {
        return rows.size() <= MOST_ROWS_TAGGED_BY_CELL;
    }

    private void measure() {
        float[] widest = new float[widths.length];
        for (Row row : rows) {
            for (int column = 0; column < widest.length; column++) {
                widest[column] = Math.max(
                        widest[column],
                        PdfFont.width(PdfFont.printable(row.cells().get(column))));
            }
        }
        for (int column = 0; column < widths.length; column++) {
            float needed = numeric.get(column) || widest[column] <= USEFUL_TEXT_WIDTH
                    ? widest[column]
                    : Math.max(USEFUL_TEXT_WIDTH, widestWord(texts(column)));
            String heading = PdfFont.printable(headings.get(column));
            leastWidths[column] = Math.max(needed, widestWord(Stream.of(heading))) + 2 * PADDING + indent(column);
            wantedWidths[column] = Math.max(
                    0,
                    Math.max(widest[column], PdfFont.width(heading))
                            + 4 * PADDING
                            + indent(column)
                            - leastWidths[column]);
        }
    }

    /** Each column gets the least it needs; what is left goes to those that would wrap. */
    private void fit(float room) {
        size = Math.min(LARGEST_SIZE, room / sum(leastWidths));
        float share = Math.min(1, (room / size - sum(leastWidths)) / Math.max(1, sum(wantedWidths)));
        for (int column = 0; column < widths.length; column++) {
            widths[column] = leastWidths[column] + wantedWidths[column] * share;
        }
        widened.ifPresent(column -> widths[column] += room / size - sum(widths));
    }

    /** A column of text that follows a column of figures is indented, or the two would seem to run together. */
    private float indent(int column) {
        return column > 0 && numeric.get(column - 1) && !numeric.get(column) ? 2 * PADDING : 0;
    }

    private Stream<String> texts(int column) {
        return rows.stream().map(row -> PdfFont.printable(row.cells().get(column)));
    }

    private Lines wrapped(Row row) {
        List<List<String>> cells = new ArrayList<>(widths.length);
        int most = 1;
        for (int column = 0; column < widths.length; column++) {
            cells.add(wrapped(row.cells().get(column), widths[column] - indent(column)));
            most = Math.max(most, cells.get(column).size());
        }
        return new Lines(cells, most, wrapped(row.remark(), (sum(widths) - widths[0]) / REMARK_SCALE));
    }

    private static List<String> wrapped(String text, float width) {
        return text.isEmpty() ? List.of() : PdfFont.wrap(PdfFont.printable(text), width - 2 * PADDING);
    }

    private float height(Lines row) {
        return ((row.ofCells() + row.remark().size() * REMARK_SCALE) * PdfPages.LEADING + PADDING) * size;
    }

    private void drawRow(PdfPages pages, PdfStructureElement table, Lines row, Look look) {
        shade(pages, row, look);
        PdfTags tags = pages.tags();
        PdfStructureElement line = PdfTags.add(table, tagsCells() ? "TR" : "P");
        if (tagsCells()) {
            drawCells(
                    pages,
                    row,
                    look,
                    cell -> tags.within(
                            look == Look.HEADINGS ? PdfTags.columnHeading(line) : PdfTags.add(line, "TD"), cell));
        } else {
            tags.within(line, () -> drawCells(pages, row, look, Runnable::run));
        }
    }

    private void shade(PdfPages pages, Lines row, Look look) {
        if (look != Look.PLAIN) {
            pages.shade(sum(widths) * size, height(row), look.lightness);
        }
        pages.shade(sum(widths) * size, look == Look.TOTAL ? 0.9f : 0.3f, look == Look.TOTAL ? 0 : 0.75f);
    }

    /** @param marking runs the drawing of each cell inside its tag */
    private void drawCells(PdfPages pages, Lines row, Look look, Consumer<Runnable> marking) {
        pages.beginText(size, look != Look.PLAIN);
        float left = 0;
        for (int column = 0; column < widths.length; column++) {
            int at = column;
            float from = left;
            marking.accept(() -> {
                drawLines(pages, row.cells().get(at), at, from, 0, 1);
                if (at == 1 && !row.remark().isEmpty()) {
                    pages.font(size * REMARK_SCALE, false);
                    drawLines(pages, row.remark(), at, from, row.ofCells(), REMARK_SCALE);
                    pages.font(size, look != Look.PLAIN);
                }
            });
            left += widths[column];
        }
        pages.endText();
        pages.advance(height(row));
    }

    /** @param scale the size of these lines' font, as a share of the table's */
    private void drawLines(PdfPages pages, List<String> lines, int column, float left, int firstLine, float scale) {
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            float x = numeric.get(column)
                    ? left + widths[column] - PADDING - PdfFont.width(line)
                    : left + indent(column) + PADDING;
            pages.text(
                    line,
                    PdfPages.MARGIN + x * size,
                    (scale + PADDING / 2 + (firstLine + index * scale) * PdfPages.LEADING) * size);
        }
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
