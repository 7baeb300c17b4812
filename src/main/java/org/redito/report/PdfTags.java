package org.redito.report;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfStructureElement;
import com.lowagie.text.pdf.PdfWriter;

/** The structure that a screen reader follows: headings, paragraphs and tables. Rules and shading are marked as decoration. */
final class PdfTags {
    private static final PdfName ARTIFACT = new PdfName("Artifact");

    private final PdfContentByte canvas;
    private final PdfStructureElement document;

    PdfTags(PdfWriter writer) {
        this.canvas = writer.getDirectContent();
        this.document = new PdfStructureElement(writer.getStructureTreeRoot(), new PdfName("Document"));
    }

    PdfStructureElement add(String type) {
        return add(document, type);
    }

    static PdfStructureElement add(PdfStructureElement parent, String type) {
        return new PdfStructureElement(parent, new PdfName(type));
    }

    static PdfStructureElement columnHeading(PdfStructureElement row) {
        PdfStructureElement heading = add(row, "TH");
        PdfDictionary attributes = new PdfDictionary();
        attributes.put(PdfName.O, new PdfName("Table"));
        attributes.put(new PdfName("Scope"), new PdfName("Column"));
        heading.put(PdfName.A, attributes);
        return heading;
    }

    void within(PdfStructureElement element, Runnable drawing) {
        canvas.beginMarkedContentSequence(element);
        drawing.run();
        canvas.endMarkedContentSequence();
    }

    void asDecoration(Runnable drawing) {
        canvas.beginMarkedContentSequence(ARTIFACT);
        drawing.run();
        canvas.endMarkedContentSequence();
    }
}
