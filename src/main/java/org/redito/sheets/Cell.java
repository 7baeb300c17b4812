package org.redito.sheets;

import java.util.regex.Pattern;
import org.redito.input.DateReader;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TypedText;

/**
 * A cell and what it looks like on its own. Its column may yet show a number to be a date.
 *
 * @param folded its text in lower case and without accents
 * @param typed whether it is text as someone spelt it, rather than a workbook's own number or date
 */
record Cell(String text, String folded, Shape shape, boolean typed) {
    static final Cell EMPTY = new Cell("", Shape.EMPTY, true);

    private static final Pattern DASH = Pattern.compile("(\\$|s/\\.?|us\\$)? ?[-_.]{0,5}-[-_.]{0,5}");
    private static final Pattern SHORT_MONTH = Pattern.compile("(0?[1-9]|1[0-2])[-/]\\d\\d");
    /** Ledgers also write a minus sign last. */
    private static final Pattern MINUS_LAST = Pattern.compile("[^-]*\\d ?-");

    enum Shape {
        EMPTY,
        DAY,
        MONTH,
        NUMBER,
        WORDS
    }

    private Cell(String text, Shape shape, boolean typed) {
        this(text, typed ? TypedText.folded(text) : text, shape, typed);
    }

    static Cell of(String text, Sheet.Stored stored) {
        return switch (stored) {
            case NUMBER -> new Cell(text, Shape.NUMBER, false);
            case DAY -> new Cell(text, Shape.DAY, false);
            case MONTH -> new Cell(text, text.endsWith("-01") ? Shape.MONTH : Shape.DAY, false);
            case TEXT -> typed(text);
        };
    }

    static Cell typed(String text) {
        if (text.isEmpty()
                || (text.length() < 12 && DASH.matcher(TypedText.folded(text)).matches())) {
            return EMPTY;
        } else if (text.chars().noneMatch(Character::isDigit)) {
            return new Cell(text, Shape.WORDS, true);
        }
        boolean digitsOnly = text.chars().allMatch(Character::isDigit);
        if (!digitsOnly
                && (DateReader.looksLikeDate(text) || SHORT_MONTH.matcher(text).matches())) {
            return new Cell(text, DateReader.looksLikeDay(text) ? Shape.DAY : Shape.MONTH, true);
        }
        String signed = MINUS_LAST.matcher(text).matches() ? "-" + text.substring(0, text.length() - 1) : text;
        return NumberReader.looksLikeNumber(signed)
                ? new Cell(signed.strip(), Shape.NUMBER, true)
                : new Cell(text, Shape.WORDS, true);
    }

    /** As a spreadsheet shows it, near enough. */
    String shown() {
        if (typed || !isDate() || text.length() != "2000-01-01".length()) {
            return text;
        }
        return (shape == Shape.DAY ? text.substring(8) + "/" : "") + text.substring(5, 7) + "/" + text.substring(0, 4);
    }

    boolean isFilled() {
        return shape != Shape.EMPTY;
    }

    boolean isDate() {
        return shape == Shape.DAY || shape == Shape.MONTH;
    }

    boolean isNumber() {
        return shape == Shape.NUMBER;
    }

    boolean isWords() {
        return shape == Shape.WORDS;
    }

    boolean isFigure() {
        return isDate() || isNumber();
    }
}
