package org.redito.report;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The font that PDFs embed: Liberation Sans, which comes with OpenPDF. Widths are for a size of 1. */
final class PdfFont {
    static final BaseFont FONT = load();

    private static final String RESOURCE = "font-fallback/LiberationSans-Regular.ttf";
    /** The widths of Latin, Greek and Cyrillic letters, cached to measure a long ledger quickly. Zero marks a missing letter. */
    private static final float[] COMMON_WIDTHS = new float[0x500];

    static {
        for (char c = ' '; c < COMMON_WIDTHS.length; c++) {
            COMMON_WIDTHS[c] = FONT.charExists(c) ? FONT.getWidth(c) / 1000f : 0;
        }
    }

    private PdfFont() {}

    private static BaseFont load() {
        try (InputStream in = requireNonNull(BaseFont.class.getClassLoader().getResourceAsStream(RESOURCE), RESOURCE)) {
            return BaseFont.createFont(
                    RESOURCE, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with a question mark for each letter that the font lacks. */
    static String printable(String text) {
        if (hasOnlyCommonLetters(text)) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .map(c -> Character.isBmpCodePoint(c) && FONT.charExists(c) ? c : '?')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static boolean hasOnlyCommonLetters(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= COMMON_WIDTHS.length || COMMON_WIDTHS[text.charAt(at)] == 0) {
                return false;
            }
        }
        return true;
    }

    static float width(String text) {
        float width = 0;
        for (int at = 0; at < text.length(); at++) {
            width += width(text.charAt(at));
        }
        return width;
    }

    private static float width(char c) {
        return c < COMMON_WIDTHS.length ? COMMON_WIDTHS[c] : FONT.getWidth(c) / 1000f;
    }

    /** Breaks at spaces, and inside a word only when it is longer than a line. */
    static List<String> wrap(String text, float room) {
        List<String> lines = new ArrayList<>(1);
        int start = 0;
        int lastSpace = -1;
        float used = 0;
        for (int at = 0; at < text.length(); at++) {
            lastSpace = text.charAt(at) == ' ' ? at : lastSpace;
            used += width(text.charAt(at));
            if (used > room + 0.01f && at > start) {
                boolean atSpace = lastSpace > start;
                lines.add(text.substring(start, atSpace ? lastSpace : at));
                start = atSpace ? lastSpace + 1 : at;
                used = width(text.substring(start, at + 1));
            }
        }
        lines.add(text.substring(start));
        return lines;
    }
}
