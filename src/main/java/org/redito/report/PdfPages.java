package org.redito.report;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.redito.core.Value.count;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.zip.Deflater;

/** Numbered A4 pages, filled from the top. It draws directly, since the library's layout takes seconds on a large ledger. */
final class PdfPages {
    static final float MARGIN = 42;
    static final float PORTRAIT_WIDTH = PageSize.A4.getWidth() - 2 * MARGIN;
    static final float BODY = 9;
    static final float LEADING = 1.3f;

    private static final float BOTTOM = 52;
    private static final float SMALL = 8;
    private static final float HEADING = 10;
    private static final float SUBTITLE = 11;
    private static final float LARGE_FIGURE = 24;
    private static final float SUBTITLE_GAP = 6;
    /** In ems. */
    private static final float PARAGRAPH_GAP = 0.4f;

    private static final float FOOTER_LINE = 30;
    private static final float LONGEST_LINE = 600;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Report report;
    private final Document document;
    private final PdfWriter writer;
    private final PdfContentByte canvas;
    private final PdfTags tags;
    private final PdfTemplate pageCount;
    private int page;
    private float y;

    /** Where the last text began, in hundredths of a point. */
    private int penX;

    private int penY;

    /** Where the page's own content starts. */
    private float top;

    PdfPages(Report report) {
        this.report = report;
        document = new Document(PageSize.A4);
        writer = PdfWriter.getInstance(document, out);
        writer.setCompressionLevel(Deflater.BEST_SPEED);
        writer.setFullCompression();
        writer.setTagged();
        writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
        document.addTitle(report.fullTitle());
        document.addCreator("Rédito");
        document.open();
        writer.getExtraCatalog()
                .put(PdfName.LANG, new PdfString(report.wording().language().code()));
        canvas = writer.getDirectContent();
        tags = new PdfTags(writer);
        pageCount = canvas.createTemplate(30, 2 * SMALL);
        startPage();
    }

    PdfTags tags() {
        return tags;
    }

    float width() {
        return document.getPageSize().getWidth() - 2 * MARGIN;
    }

    /** Goes on with a new page turned sideways, unless this one already is. Later pages stay that way. */
    void turnSideways() {
        if (width() <= PORTRAIT_WIDTH) {
            document.setPageSize(PageSize.A4.rotate());
            document.newPage();
            startPage();
        }
    }

    /** The user's lines about the case, set close together. */
    void heading(List<String> lines) {
        for (String line : lines) {
            tags.within(tags.add("P"), () -> lines(wrapped(line, HEADING, width()), MARGIN, HEADING, false));
        }
    }

    void title(String text) {
        advance(8);
        write("H1", text, 15, true);
    }

    /** The answer, under its label and between two rules. A figure too long for one line is set smaller. */
    void largeFigure(String label, String figure) {
        String printable = PdfFont.printable(figure);
        float size = Math.min(LARGE_FIGURE, width() / PdfFont.width(printable));
        shade(width(), 1, 0);
        advance(6);
        tags.within(tags.add("P"), () -> {
            lines(wrapped(label, HEADING, width()), MARGIN, HEADING, false);
            lines(List.of(printable), MARGIN, size, true);
        });
        advance(2);
        shade(width(), 1, 0);
        advance(8);
    }

    /** Paragraphs under a subtitle. They move to the next page together if they do not fit on this one. */
    void section(String title, List<String> paragraphs) {
        subtitle(title, (float)
                paragraphs.stream().mapToDouble(text -> heightOf(text, BODY)).sum());
        paragraphs.forEach(text -> paragraph(text, BODY, false));
    }

    /** What a paragraph takes, with the gap below it. */
    float heightOf(String text, float size) {
        return text.isEmpty() ? 0 : (paragraphLines(text, size).size() * LEADING + PARAGRAPH_GAP) * size;
    }

    private List<String> paragraphLines(String text, float size) {
        return wrapped(text, size, Math.min(LONGEST_LINE, width()));
    }

    /** @param below the height of what must follow it on the same page */
    void subtitle(String text, float below) {
        makeRoom(SUBTITLE_GAP + heightOf(text, SUBTITLE) + below);
        advance(SUBTITLE_GAP);
        write("H2", text, SUBTITLE, true);
    }

    void paragraph(String text, float size, boolean bold) {
        write("P", text, size, bold);
    }

    private void write(String tag, String text, float size, boolean bold) {
        List<String> lines = paragraphLines(text, size);
        makeRoom(lines.size() * size * LEADING);
        tags.within(tags.add(tag), () -> lines(lines, MARGIN, size, bold));
        advance(size * PARAGRAPH_GAP);
    }

    private static List<String> wrapped(String text, float size, float room) {
        return PdfFont.wrap(PdfFont.printable(text), room / size);
    }

    private void lines(List<String> lines, float x, float size, boolean bold) {
        beginText(size, bold);
        for (String line : lines) {
            text(line, x, size);
            advance(size * LEADING);
        }
        endText();
    }

    /** Starts a new page if this one has less than that height left, and returns whether it did. */
    boolean makeRoom(float height) {
        // A page that is still empty is never left: what does not fit on it would not fit on the next either.
        if (y - height >= BOTTOM || y == top) {
            return false;
        }
        document.newPage();
        startPage();
        return true;
    }

    void advance(float height) {
        y -= height;
    }

    /** The font has one weight, so bold is a thin outline. */
    void beginText(float size, boolean bold) {
        canvas.saveState();
        canvas.setLineWidth(size / 32);
        canvas.beginText();
        penX = 0;
        penY = 0;
        font(size, bold);
    }

    void font(float size, boolean bold) {
        canvas.setFontAndSize(PdfFont.FONT, size);
        canvas.setTextRenderingMode(
                bold ? PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE : PdfContentByte.TEXT_RENDER_MODE_FILL);
    }

    /** @param drop how far below the cursor the baseline lies */
    void text(String text, float x, float drop) {
        // A move from the last text is far shorter to write than a position. Whole hundredths keep errors from adding
        // up.
        int toX = Math.round(x * 100);
        int toY = Math.round((y - drop) * 100);
        canvas.moveText((toX - penX) / 100f, (toY - penY) / 100f);
        penX = toX;
        penY = toY;
        canvas.showText(text);
    }

    void endText() {
        canvas.endText();
        canvas.restoreState();
    }

    /** A grey band from the cursor down. */
    void shade(float width, float height, float lightness) {
        tags.asDecoration(() -> {
            canvas.setGrayFill(lightness);
            canvas.rectangle(MARGIN, y - height, width, height);
            canvas.fill();
            canvas.resetGrayFill();
        });
    }

    /** Stores the stamp as private data, which no viewer shows. A court's portal might refuse a PDF with an attachment. */
    void carry(Stamp stamp) {
        PdfDictionary own = new PdfDictionary();
        own.put(
                new PdfName("LastModified"),
                new PdfString("D:" + DateTimeFormatter.BASIC_ISO_DATE.format(report.issued())));
        try {
            PdfStream pieces = new PdfStream((String.join("\n", stamp.pieces()) + "\n").getBytes(US_ASCII));
            own.put(new PdfName("Private"), writer.addToBody(pieces).getIndirectReference());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PdfDictionary programs = new PdfDictionary();
        programs.put(new PdfName("Redito"), own);
        writer.getExtraCatalog().put(new PdfName("PieceInfo"), programs);
    }

    byte[] finish() {
        pageCount.beginText();
        pageCount.setFontAndSize(PdfFont.FONT, SMALL);
        pageCount.setTextMatrix(0, SMALL / 2);
        pageCount.showText(Integer.toString(page));
        pageCount.endText();
        document.close();
        return out.toByteArray();
    }

    /** The running head and the footer are tagged as content, because programs that extract text drop decoration. */
    private void startPage() {
        page++;
        tags.within(tags.add("NonStruct"), this::footer);
        y = document.getPageSize().getHeight() - MARGIN + (page > 1 ? SMALL : 0);
        if (page > 1) {
            tags.within(
                    tags.add("NonStruct"),
                    () -> lines(wrapped(report.runningHead(), SMALL, width()), MARGIN, SMALL, false));
            advance(2);
            shade(width(), 0.5f, 0.5f);
            advance(SMALL);
        }
        report.banner().ifPresent(this::banner);
        top = y;
    }

    /** The estimate's warning. It has black rules, because a photocopy may lose its grey background. */
    private void banner(String text) {
        List<String> lines = wrapped(text, BODY, width() - 2 * BODY);
        shade(width(), lines.size() * BODY * LEADING + BODY, 0.88f);
        shade(width(), 1, 0);
        advance(BODY / 2);
        tags.within(tags.add("P"), () -> lines(lines, MARGIN + BODY, BODY, true));
        advance(BODY / 2);
        shade(width(), 1, 0);
        advance(BODY);
    }

    private void footer() {
        String number = report.wording().with("report.page", count(page)) + " ";
        float countAt = MARGIN + width() - 2 * SMALL;
        y = FOOTER_LINE;
        beginText(SMALL, false);
        text(report.issuedLine(), MARGIN, 0);
        text(number, countAt - PdfFont.width(number) * SMALL, 0);
        endText();
        canvas.addTemplate(pageCount, countAt, FOOTER_LINE - SMALL / 2);
    }
}
