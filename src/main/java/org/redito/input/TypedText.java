package org.redito.input;

import java.text.Normalizer;
import java.util.Locale;

/** Evens out what keyboards, word processors and copying do to text. */
public final class TypedText {
    private TypedText() {}

    /** Without invisible characters, and with one plain space for each run of blanks or line breaks. */
    public static String oneLine(String text) {
        if (isPlainWord(text)) {
            return text;
        }
        StringBuilder line = new StringBuilder(text.length());
        boolean blank = false;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            int type = Character.getType(c);
            if (Character.isSpaceChar(c) || type == Character.CONTROL) {
                blank = true;
            } else if (type != Character.FORMAT && type != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF) {
                line.append(blank && !line.isEmpty() ? " " : "").appendCodePoint(c);
                blank = false;
            }
        }
        return line.toString();
    }

    /** Whether it is all visible ASCII with no blank, as most numbers and dates are, and so needs no evening out. */
    private static boolean isPlainWord(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) <= ' ' || text.charAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    /** {@link #oneLine} in lower case, without accents, and with plain digits, dashes and apostrophes. */
    public static String folded(String text) {
        String line = oneLine(text);
        if (line.chars().allMatch(c -> c < 128 && c != '`')) {
            return line.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder(line.length());
        line.codePoints().forEach(c -> {
            if ("’‘´`ʼ".indexOf(c) >= 0) {
                folded.append('\'');
            } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                folded.append('-');
            } else if (Character.getType(c) == Character.OTHER_NUMBER) {
                // A superscript or a fraction must not turn into plain digits.
                folded.appendCodePoint(c);
            } else {
                Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                        .codePoints()
                        .filter(part -> Character.getType(part) != Character.NON_SPACING_MARK)
                        .forEach(folded::appendCodePoint);
            }
        });
        return folded.toString().toLowerCase(Locale.ROOT);
    }
}
