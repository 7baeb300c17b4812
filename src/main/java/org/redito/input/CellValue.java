package org.redito.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A workbook's cell as text, with what its number format says about it. */
record CellValue(String text, Sheet.Stored stored) {
    static final CellValue EMPTY = text("");

    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern SHOWS_DATE = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern SHOWS_THOUSANDTHS = Pattern.compile("\\.000(?![0#])");
    /** Quotes, escapes, padding, and a locale that comes with no sign, as in {@code [$-409]}. */
    private static final Pattern NO_SIGN = Pattern.compile("\\[\\$-[^]]*]|[_*].|[\"\\\\]");
    /** The first that fits wins. 409 and 540A are the locales of the United States. */
    private static final List<Map.Entry<Pattern, String>> CURRENCIES = List.of(
            Map.entry(Pattern.compile("(?i)USD|US ?\\$|U\\$|D[OÓ]LAR|\\[\\$\\$-(0?409|540A|en-US|es-US)]"), " USD"),
            Map.entry(Pattern.compile("(?i)€|EUR"), " EUR"),
            Map.entry(Pattern.compile("£|GBP"), " GBP"),
            Map.entry(Pattern.compile("(?<!A)R\\$|BRL"), " BRL"),
            Map.entry(Pattern.compile("S/|PEN"), " S/"),
            Map.entry(Pattern.compile("ARS"), " ARS"),
            Map.entry(Pattern.compile("MXN"), " MXN"),
            Map.entry(Pattern.compile("(?<!\\[)\\$"), " $"));

    static CellValue text(String text) {
        return new CellValue(text, Sheet.Stored.TEXT);
    }

    static boolean showsDate(String format) {
        return SHOWS_DATE.matcher(withoutLiterals(format)).find();
    }

    static CellValue date(LocalDate date, String format) {
        String shown = withoutLiterals(format).toLowerCase(Locale.ROOT);
        if (!showsDate(format) || (shown.contains("d") && shown.contains("y"))) {
            return new CellValue(date.toString(), Sheet.Stored.DAY);
        }
        return new CellValue(date.toString(), shown.contains("d") ? Sheet.Stored.DAY_WITHOUT_YEAR : Sheet.Stored.MONTH);
    }

    /** Without the noise that binary arithmetic leaves in the last digits, and with the format's currency or percent. */
    static CellValue number(double value, String format) {
        if (!Double.isFinite(value) || (value != 0 && Math.abs(Math.log10(Math.abs(value))) > 30)) {
            return text(Double.toString(value));
        }
        BigDecimal full = BigDecimal.valueOf(value).stripTrailingZeros();
        BigDecimal shown = full.round(new MathContext(15)).stripTrailingZeros();
        BigDecimal number = shown.precision() <= 11 ? shown : full;
        if (isGeneral(format)) {
            boolean thousandths = number.scale() == 3 && Math.abs(value) < 1000;
            return new CellValue(
                    NumberReader.unambiguous(number), thousandths ? Sheet.Stored.THOUSANDTHS : Sheet.Stored.NUMBER);
        }
        return new CellValue(
                withoutLiterals(format).contains("%")
                        ? NumberReader.unambiguous(number.movePointRight(2)) + "%"
                        : NumberReader.unambiguous(number) + currency(format),
                showsThousandths(number, format) ? Sheet.Stored.THOUSANDTHS : Sheet.Stored.NUMBER);
    }

    private static boolean showsThousandths(BigDecimal number, String format) {
        return Math.abs(number.doubleValue()) < 1000
                && SHOWS_THOUSANDTHS.matcher(withoutLiterals(format)).find();
    }

    /** The format of a cell that was given none. It shows no currency, no percent sign, and just the decimals needed. */
    private static boolean isGeneral(String format) {
        return format.isEmpty() || format.equalsIgnoreCase("General");
    }

    private static String currency(String format) {
        if (format.length() > LONGEST_FORMAT || format.chars().allMatch(c -> "#,0.".indexOf(c) >= 0)) {
            return "";
        }
        String signs = NO_SIGN.matcher(format).replaceAll("");
        return CURRENCIES.stream()
                .filter(currency -> currency.getKey().matcher(signs).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private static String withoutLiterals(String format) {
        return format.length() > LONGEST_FORMAT ? "" : LITERALS.matcher(format).replaceAll("");
    }
}
