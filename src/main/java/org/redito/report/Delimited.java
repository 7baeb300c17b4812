package org.redito.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Writes rows as CSV or TSV. */
public final class Delimited {
    private static final Pattern FORMULA_INSIDE = Pattern.compile("[;\\t][ \"]?[=+@-]");

    private Delimited() {}

    /**
     * A spreadsheet may be set to split at a semicolon or a tab, and what follows one could be a formula. If it splits
     * there alone, it heeds quotes only at the start of a line, and LibreOffice only if the line also ends in one.
     */
    private record AnySeparator(List<List<String>> rows) implements QuoteStrategy {

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || quoteEmpty(line, field);
        }

        @Override
        public boolean quoteEmpty(int line, int field) {
            List<String> row = rows.get(line - 1);
            return field == row.size() - 1 && hidesFormula(row.get(0));
        }
    }

    public static String write(List<List<String>> rows, char separator) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(new AnySeparator(rows))
                .build(text)) {
            rows.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** With the byte-order mark that Excel needs to read UTF-8. */
    public static byte[] csvFile(List<List<String>> rows) {
        return ("\uFEFF" + write(rows, ',')).getBytes(UTF_8);
    }

    /** Text that a spreadsheet will not take for a formula. */
    static String asText(String text) {
        return !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Whether part of it would be a formula under another separator. Such a cell is safe only first in its row. */
    static boolean hidesFormula(String text) {
        return FORMULA_INSIDE.matcher(text).find();
    }
}
