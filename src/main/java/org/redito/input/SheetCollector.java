package org.redito.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.redito.core.TooLargeException;

/** Gathers the rows of one file, whatever its format, and stops it at the size limits. */
final class SheetCollector {
    private static final int MOST_ROWS = 30_000;
    private static final int MOST_CELLS = 150_000;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern DOLLAR_FORMAT = Pattern.compile("USD|US ?\\$|U\\$S");
    private static final int LONGEST_CELL = 1_000;

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Sheet.Row> rows = new ArrayList<>();
    private int rowCount;
    private long cellCount;

    /** @param cell the text of each column, asked for only once the row is known to fit */
    void add(int number, int width, IntFunction<String> cell) {
        cellCount += width;
        if (cellCount > MOST_CELLS) {
            throw new TooLargeException("file", "error.too-many-cells", MOST_CELLS);
        }
        List<String> cells = new ArrayList<>(width);
        int used = 0;
        for (int column = 0; column < width; column++) {
            String text = cell.apply(column);
            cells.add(TypedText.oneLine(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) : text));
            used = cells.get(column).isEmpty() ? used : column + 1;
        }
        if (used > 0) {
            if (++rowCount > MOST_ROWS) {
                throw new TooLargeException("file", "error.too-many-rows", MOST_ROWS);
            }
            rows.add(new Sheet.Row(number, List.copyOf(cells.subList(0, used))));
        }
    }

    void endSheet(boolean commaSeparated) {
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(List.copyOf(rows), commaSeparated));
            rows.clear();
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** A spreadsheet's number, without the noise that binary arithmetic leaves in its last digits. */
    static String numberCell(double value, String format) {
        if (!Double.isFinite(value) || (value != 0 && Math.abs(Math.log10(Math.abs(value))) > 30)) {
            return Double.toString(value);
        }
        BigDecimal full = BigDecimal.valueOf(value).stripTrailingZeros();
        BigDecimal shown = full.round(new MathContext(15)).stripTrailingZeros();
        BigDecimal number = shown.precision() <= 11 ? shown : full;
        boolean percent = withoutLiterals(format).contains("%");
        return percent
                ? NumberReader.unambiguous(number.movePointRight(2)) + "%"
                : NumberReader.unambiguous(number)
                        + (DOLLAR_FORMAT.matcher(format).find() ? " USD" : "");
    }

    /** A number format without its quoted text, escapes and bracketed options. */
    static String withoutLiterals(String format) {
        return format.length() > 255 ? "" : FORMAT_LITERALS.matcher(format).replaceAll("");
    }
}
