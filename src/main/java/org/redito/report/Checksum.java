package org.redito.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The sum of all numbers in those rows of a download that have a date. It changes when the user edits a figure, but not
 * when a spreadsheet program saves the same figures in its own format.
 */
public final class Checksum {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/]\\d{1,4}([-/]\\d{1,4})?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}([.,]\\d{1,30})?");
    /** Only nine digits of each number count, because a CSV saved by Excel keeps about ten. */
    private static final MathContext DIGITS = new MathContext(9);

    private Checksum() {}

    public static String of(Stream<List<String>> rows) {
        return rows.filter(Checksum::hasDate)
                .map(Checksum::sum)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static boolean hasDate(List<String> row) {
        Matcher date = DATE.matcher("");
        for (String cell : row) {
            if (date.reset(withoutApostrophe(cell)).matches()) {
                return true;
            }
        }
        return false;
    }

    private static BigDecimal sum(List<String> row) {
        BigDecimal sum = BigDecimal.ZERO;
        Matcher number = NUMBER.matcher("");
        for (String cell : row) {
            if (!cell.isEmpty()) {
                sum = sum.add(figure(withoutApostrophe(cell), number));
            }
        }
        return sum;
    }

    /** A CSV puts an apostrophe before some texts, and a workbook does not. */
    private static String withoutApostrophe(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    /** A cell's number, to the digits that count; zero for anything else. */
    public static BigDecimal figure(String cell) {
        return figure(cell, NUMBER.matcher(""));
    }

    private static BigDecimal figure(String cell, Matcher number) {
        return number.reset(cell).matches() ? new BigDecimal(cell.replace(',', '.'), DIGITS) : BigDecimal.ZERO;
    }
}
