package org.redito.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.redito.core.Currency;

/** Reads numbers exactly: as the JSON contract spells them, or as people write them. */
public final class NumberReader {
    /** Checked before anything is parsed, so no input makes a large number. */
    public static final int LONGEST = 64;

    private static final Pattern EXACT = Pattern.compile("[+-]?(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final String CURRENCY =
            "us ?\\$|u\\$[sd]?|usd|dolar(?:es)?(?: americanos)?|dollars?|dll?s|s/\\.?|pen|(?:nuevos )?sol(?:es)?"
                    + "|ar ?\\$|ars|mx ?\\$|mxn|m\\.? ?n\\.?|pesos?(?: argentinos| mexicanos)?|pes|\\$"
                    + "|dol|m\\.?e\\.?|euros?|eur|€|gbp|£|brl|r\\$|uvas?|udis?|umas?|uit|uf|jus";
    private static final Pattern TYPED = Pattern.compile("(?<open>\\()?(?<sign>[+-])? ?(?<before>(?:(?:" + CURRENCY
            + ") ?){0,2})(?<laterSign>[+-])? ?"
            + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,]?-(?<=[.,]-)|[.,])? ?(?<times>millon(?:es)?|millions?|mil|thousand)? ?(?:de )?"
            + "(?<after>(?:(?:" + CURRENCY + ") ?){0,2})(?<percent>%|por ciento|per ?cent)?(?: ?anual)?(?<close>\\))?");
    private static final Pattern PLAIN = Pattern.compile("\\d{1,20}([.,]\\d{1,20})?");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d([.,]\\d{1,20})?[eE][+-]\\d\\d?");
    private static final Pattern CURRENCY_WORD = Pattern.compile("(?<![a-z])(?:" + CURRENCY + ")(?![a-z])");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ]\\d{3})+");
    private static final Pattern SPACED_MARK = Pattern.compile(" ?([.,']) ?");
    private static final Pattern DOLLARS = Pattern.compile("us|u\\$|dol|dll?s|m\\.?e(?!x)");
    /** Other currencies, and units of account. */
    private static final Pattern NEVER_USED = Pattern.compile("eur|€|gbp|£|brl|(?<!a)r\\$|uva|udi|uma|uit|uf|jus");

    private NumberReader() {}

    /** @param currencyWords the currency signs and words around the number, in lower case */
    public record Reading(BigDecimal value, String currencyWords, boolean percent) {

        /** Whether the words fit a currency. A bare {@code $} fits all but the sol. */
        public boolean fits(Currency currency) {
            if (NEVER_USED.matcher(currencyWords).find()) {
                return false;
            } else if (DOLLARS.matcher(currencyWords).find()) {
                return currency == Currency.USD;
            } else if (mentions("s/", "sol", "pen")) {
                return currency == Currency.PEN;
            } else if (mentions("ar")) {
                return currency == Currency.ARS;
            } else if (mentions("m")) {
                // "M.N." is the national money of whoever writes it.
                return currency == Currency.MXN || (!mentions("x") && currency != Currency.USD);
            } else if (mentions("pes")) {
                return currency == Currency.ARS || currency == Currency.MXN;
            }
            return currencyWords.isEmpty() || currency != Currency.PEN;
        }

        private boolean mentions(String... words) {
            return Arrays.stream(words).anyMatch(currencyWords::contains);
        }
    }

    /** A decimal point, no grouping. */
    public static BigDecimal exact(String text) {
        String number = text.strip();
        if (number.length() > LONGEST || !EXACT.matcher(number).matches()) {
            throw UnreadableException.of("error.exact-number", UnreadableException.quoted(text));
        }
        return new BigDecimal(number);
    }

    /** With any grouping, either decimal mark, and currency or percent signs. */
    public static Reading typed(String text, LoneMark loneMark) {
        if (SCIENTIFIC.matcher(text.strip()).matches()) {
            return new Reading(scientific(text.strip()), "", false);
        }
        // Nearly every cell of a large table is bare digits, which need no search for signs or currencies.
        if (PLAIN.matcher(text).matches()) {
            return new Reading(valueOf(text, loneMark, UnaryOperator.identity(), text), "", false);
        }
        Matcher parts = parts(text).orElseThrow(() -> notANumber(text));
        String times = Objects.toString(parts.group("times"), "");
        boolean negative =
                parts.group("open") != null || "-".equals(parts.group("sign")) || "-".equals(parts.group("laterSign"));
        UnaryOperator<BigDecimal> finish = value -> {
            BigDecimal scaled = value.movePointRight(times.isEmpty() ? 0 : times.startsWith("mill") ? 6 : 3);
            return negative ? scaled.negate() : scaled;
        };
        String digits = SPACED_MARK.matcher(parts.group("digits")).replaceAll("$1");
        return new Reading(
                valueOf(digits, times.isEmpty() ? loneMark : LoneMark.ALWAYS_ASK, finish, text),
                parts.group("before") + parts.group("after"),
                parts.group("percent") != null);
    }

    /**
     * @param finish applies the sign, and any word such as "mil"
     * @param text all that was typed, to quote in an error
     */
    private static BigDecimal valueOf(String digits, LoneMark loneMark, UnaryOperator<BigDecimal> finish, String text) {
        int mark = lastMark(digits);
        LoneMark.Meaning meaning = isDoubtful(digits)
                ? loneMark.meaningOf(digits.charAt(mark))
                : endsInDecimals(digits) ? LoneMark.Meaning.DECIMAL : LoneMark.Meaning.THOUSANDS;
        return switch (meaning) {
            case DECIMAL -> finish.apply(withDecimals(digits, mark, text));
            case THOUSANDS -> finish.apply(whole(digits, text));
            case ASK ->
                throw UnreadableException.ambiguous(
                        text, finish.apply(whole(digits, text)), finish.apply(withDecimals(digits, mark, text)));
        };
    }

    /** A spreadsheet saves a wide number as 1.23457E+11, which has lost its last digits. */
    private static BigDecimal scientific(String text) {
        BigDecimal value = new BigDecimal(text.replace(',', '.'));
        if (value.scale() < 2) {
            throw UnreadableException.of("error.scientific", UnreadableException.quoted(text));
        }
        return value;
    }

    /** Whether a cell holds a currency's sign or name and nothing else. */
    public static boolean isCurrency(String text) {
        return text.length() < 20
                && !text.isEmpty()
                && !Character.isDigit(text.charAt(0))
                && CURRENCY_WORD.matcher(TypedText.folded(text)).matches();
    }

    /** The currency that a heading such as "Monto (US$)" names. */
    public static Optional<String> currencyIn(String heading) {
        return CURRENCY_WORD
                // In "Me debe" it is no "moneda extranjera".
                .matcher(TypedText.folded(heading).replaceAll("\\bme (?=[a-z])", ""))
                .results()
                .map(MatchResult::group)
                .findFirst();
    }

    public static boolean looksLikeNumber(String text) {
        // Most cells of a large table are plain, or hold no digit at all.
        return text.chars().anyMatch(Character::isDigit)
                && (PLAIN.matcher(text).matches()
                        || SCIENTIFIC.matcher(text).matches()
                        || parts(text).isPresent());
    }

    /** The decimal mark of a column, if its numbers give away just one, as {@code 1,5} and {@code 1.000.000} both do. */
    public static Optional<Character> decimalMarkOf(Stream<String> column) {
        List<Character> marks = column.flatMap(text -> decimalMarkOf(text).stream())
                .distinct()
                .limit(2)
                .toList();
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    /** The text with its doubtful mark, if it has one, spelt so that it reads one way only. */
    public static String settled(String text, LoneMark loneMark) {
        return parts(text)
                .map(parts -> parts.group("digits"))
                .filter(NumberReader::isDoubtful)
                .map(digits -> {
                    boolean decimal = loneMark.meaningOf(digits.charAt(lastMark(digits))) == LoneMark.Meaning.DECIMAL;
                    return TypedText.folded(text)
                            .replace(digits, decimal ? digits + "0" : digits.replaceAll("\\D", ""));
                })
                .orElse(text);
    }

    private static Optional<Character> decimalMarkOf(String text) {
        return parts(text)
                .map(parts -> parts.group("digits"))
                .filter(digits -> lastMark(digits) >= 0 && !isDoubtful(digits))
                .map(digits -> {
                    char mark = digits.charAt(lastMark(digits));
                    return endsInDecimals(digits) ? mark : mark == '.' ? ',' : '.';
                });
    }

    /** A spelling that every country's form reads back as this number: never exactly three decimals. */
    public static String unambiguous(BigDecimal number) {
        return number.toPlainString() + (number.scale() == 3 ? "0" : "");
    }

    private static Optional<Matcher> parts(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts = TYPED.matcher(TypedText.folded(text));
        boolean readable = parts.matches()
                && (parts.group("open") == null) == (parts.group("close") == null)
                && (parts.group("sign") == null || parts.group("laterSign") == null);
        return readable ? Optional.of(parts) : Optional.empty();
    }

    private static int lastMark(String digits) {
        return Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    }

    private static boolean isDoubtful(String digits) {
        return lastMark(digits) == digits.length() - 4
                && digits.chars().filter(c -> c == '.' || c == ',').count() == 1
                && GROUPED.matcher(digits).matches();
    }

    private static boolean endsInDecimals(String digits) {
        int mark = lastMark(digits);
        return mark >= 0 && digits.indexOf(digits.charAt(mark)) == mark;
    }

    private static BigDecimal withDecimals(String digits, int mark, String text) {
        String fraction = digits.substring(mark + 1);
        if (!isDigits(fraction)) {
            throw notANumber(text);
        }
        return new BigDecimal(
                (mark == 0 ? "0" : whole(digits.substring(0, mark), text).toPlainString()) + "." + fraction);
    }

    private static BigDecimal whole(String digits, String text) {
        if (isDigits(digits)) {
            return new BigDecimal(digits);
        } else if (!GROUPED.matcher(digits).matches() || (digits.contains(".") && digits.contains(","))) {
            throw notANumber(text);
        }
        return new BigDecimal(digits.replaceAll("\\D", ""));
    }

    private static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static UnreadableException notANumber(String text) {
        return UnreadableException.of("error.number", UnreadableException.quoted(text));
    }
}
