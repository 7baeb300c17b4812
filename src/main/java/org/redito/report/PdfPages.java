package org.redito.report;

import static org.redito.core.Value.count;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;
import org.redito.wording.Wording;

/** Numbered A4 pages, filled from the top. It draws directly, since the library's layout takes seconds on a large ledger. */
final class PdfPages {
    static final float MARGIN = 46;
    static final float BODY = 9;
    static final float SUBTITLE = 11.5f;
    static final float LEADING = 1.3f;

    private static final float BOTTOM = 52;
    private static final float FOOTER_SIZE = 8;
    private static final float FOOTER_LINE = 30;
    private static final float LONGEST_LINE = 600;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Document document;
    private final PdfContentByte canvas;
    private final PdfTemplate pageCount;
    private final String footer;
    private final Wording wording;
    private int page;
    private float y;

    PdfPages(String title, boolean landscape, String footer, Wording wording) {
        this.footer = footer;
        this.wording = wording;
        document = new Document(landscape ? PageSize.A4.rotate() : PageSize.A4);
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setCompressionLevel(Deflater.BEST_SPEED);
        document.addTitle(title);
        document.addCreator("Rédito");
        document.open();
        writer.getExtraCatalog()
                .put(PdfName.LANG, new PdfString(wording.language().code()));
        canvas = writer.getDirectContent();
        pageCount = canvas.createTemplate(30, 2 * FOOTER_SIZE);
        startPage();
    }

    float width() {
        return document.getPageSize().getWidth() - 2 * MARGIN;
    }

    void title(String text, float size) {
        // Room for a few lines more, so that no title ends a page.
        makeRoom(size * 2 + 48);
        advance(size * 0.9f);
        paragraph(text, size, true);
    }

    void paragraph(String text, float size, boolean bold) {
        for (String line : PdfFont.wrap(PdfFont.printable(text), Math.min(LONGEST_LINE, width()) / size)) {
            makeRoom(size * LEADING);
            beginText(size, bold);
            text(line, MARGIN, size);
            endText();
            advance(size * LEADING);
        }
        advance(size * 0.4f);
    }

    /** @return whether it had to start a new page */
    boolean makeRoom(float height) {
        if (y - height >= BOTTOM) {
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
        canvas.setFontAndSize(PdfFont.FONT, size);
        canvas.setTextRenderingMode(
                bold ? PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE : PdfContentByte.TEXT_RENDER_MODE_FILL);
    }

    /** @param drop how far below the cursor the baseline lies */
    void text(String text, float x, float drop) {
        canvas.setTextMatrix(x, y - drop);
        canvas.showText(text);
    }

    void endText() {
        canvas.endText();
        canvas.restoreState();
    }

    /** A grey band from the cursor down. */
    void shade(float width, float height, float lightness) {
        canvas.setGrayFill(lightness);
        canvas.rectangle(MARGIN, y - height, width, height);
        canvas.fill();
        canvas.resetGrayFill();
    }

    byte[] finish() {
        pageCount.beginText();
        pageCount.setFontAndSize(PdfFont.FONT, FOOTER_SIZE);
        pageCount.setTextMatrix(0, FOOTER_SIZE / 2);
        pageCount.showText(Integer.toString(page));
        pageCount.endText();
        document.close();
        return out.toByteArray();
    }

    private void startPage() {
        String number = wording.with("report.page", count(++page)) + " ";
        float countAt = MARGIN + width() - 2 * FOOTER_SIZE;
        y = FOOTER_LINE;
        beginText(FOOTER_SIZE, false);
        text(footer, MARGIN, 0);
        text(number, countAt - PdfFont.width(number) * FOOTER_SIZE, 0);
        endText();
        canvas.addTemplate(pageCount, countAt, FOOTER_LINE - FOOTER_SIZE / 2);
        y = document.getPageSize().getHeight() - MARGIN;
    }
}
