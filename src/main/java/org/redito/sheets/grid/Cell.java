package org.redito.sheets.grid;

import static org.redito.input.UnreadableException.ifReadable;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.redito.input.DateReader;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.input.TypedText;

/**
 * A cell and what it looks like on its own. Its column may yet show a number to be a date.
 *
 * @param folded its text in lower case and without accents
 */
public record Cell(String text, String folded, Shape shape, Sheet.Stored stored, Phrase phrase) {
    public static final Cell EMPTY = new Cell("", "", Shape.EMPTY, Sheet.Stored.TEXT, Phrase.NONE);
    /** How a spreadsheet holds a day from 1982 to 2064. */
    public static final Pattern SERIAL = Pattern.compile("([345]\\d{4})([.,]\\d+)?");

    public static final Pattern PACKED_MONTH = Pattern.compile("((?:19|20)\\d\\d)\\.?(0[1-9]|1[0-2])");
    private static final Pattern PACKED_DAY = Pattern.compile("(19|20)\\d{6}|\\d{4}(19|20)\\d\\d");
    private static final Pattern MONTH_NUMBER = Pattern.compile("0?[1-9]|1[0-2]");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(0?[1-9]|1[0-2])[-/]\\d\\d|[0-3]?\\d/[01]?\\d");
    private static final Pattern YEAR = Pattern.compile("(?<![\\d/.-])(?:19|2[.,]?0)\\d\\d(?![\\d/.-])");
    private static final Pattern DASH = Pattern.compile("(\\$|s/\\.?|us\\$)? ?[-_.]{0,5}-[-_.]{0,5}");
    /** With any currency sign before it, and not part of a date or a code. */
    private static final Pattern NUMBER_IN_TEXT =
            Pattern.compile("(\\$ ?|s/\\.? ?)?(?<![\\d-])(?<!\\d[/.,])(\\d[\\d.,]*+)(?![/-]\\d)");

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([.,]\\d{3})+([.,]\\d\\d)?[.,]?");
    /** Ledgers also write the sign last, as a minus or as "CR" and "DR". */
    private static final Pattern SIGN_LAST = Pattern.compile("(?i)([^-]*\\d) ?(-|cr|dr|db)");

    /** A number that may be a word of the vocabulary, as SUNAT's 01 is an invoice. */
    private static final Pattern TWO_DIGIT_CODE = Pattern.compile("0\\d");

    public enum Shape {
        EMPTY,
        DAY,
        /** A month and its year, or a day and its month: only its column can tell which. */
        PART_OF_DATE,
        NUMBER,
        WORDS
    }

    static Cell stored(String text, Sheet.Stored stored) {
        Shape shape = switch (stored) {
            case NUMBER, THOUSANDTHS, TEXT -> Shape.NUMBER;
            case DAY, DAY_WITHOUT_YEAR -> Shape.DAY;
            case MONTH -> text.endsWith("-01") ? Shape.PART_OF_DATE : Shape.DAY;
        };
        return new Cell(text, text, shape, stored, Phrase.NONE);
    }

    public static Cell typed(String text) {
        return typed(text, Vocabulary.COMMON);
    }

    static Cell typed(String text, Vocabulary vocabulary) {
        String folded = TypedText.folded(text);
        Matcher signed = SIGN_LAST.matcher(text);
        if (signed.matches() && NumberReader.looksLikeNumber(signed.group(1))) {
            return typed((signed.group(2).matches("(?i)-|cr") ? "-" : "") + signed.group(1));
        }
        Shape shape = shapeOf(text, folded);
        // SAP marks its totals with asterisks alone.
        boolean starred = text.chars().allMatch(letter -> letter == '*');
        Phrase phrase = shape == Shape.WORDS ? vocabulary.read(starred ? "total" : folded) : Phrase.NONE;
        if (TWO_DIGIT_CODE.matcher(text).matches() && vocabulary.read(text).isUnderstood()) {
            phrase = vocabulary.read(text);
        }
        return new Cell(text, folded, shape, Sheet.Stored.TEXT, phrase);
    }

    private static Shape shapeOf(String text, String folded) {
        if (text.chars().noneMatch(Character::isDigit)) {
            return text.isEmpty() || DASH.matcher(folded).matches() ? Shape.EMPTY : Shape.WORDS;
        } else if (text.chars().allMatch(Character::isDigit)) {
            return NumberReader.looksLikeNumber(text) ? Shape.NUMBER : Shape.WORDS;
        } else if (DateReader.looksLikeDate(text) || TWO_NUMBERS.matcher(text).matches()) {
            return DateReader.looksLikeDay(text) ? Shape.DAY : Shape.PART_OF_DATE;
        }
        return NumberReader.looksLikeNumber(text) ? Shape.NUMBER : Shape.WORDS;
    }

    /** Two cells of words as one, such as the two lines of a heading. */
    public Cell followedBy(Cell next) {
        Phrase both = Phrase.of(Stream.of(phrase, next.phrase));
        return new Cell(shown() + " " + next.shown(), folded + " " + next.folded, Shape.WORDS, stored, both);
    }

    /** As a spreadsheet shows it, near enough. */
    public String shown() {
        if (isTyped() || !isDate() || text.length() != "2000-01-01".length()) {
            return text;
        }
        return (isDay() ? text.substring(8) + "/" : "") + text.substring(5, 7) + "/" + text.substring(0, 4);
    }

    /** Whether it is text as someone spelt it, rather than a workbook's own number or date. */
    public boolean isTyped() {
        return stored == Sheet.Stored.TEXT;
    }

    public boolean says(Term... any) {
        return phrase.says(any);
    }

    public boolean isFilled() {
        return shape != Shape.EMPTY;
    }

    public boolean isDay() {
        return shape == Shape.DAY;
    }

    public boolean isPartOfDate() {
        return shape == Shape.PART_OF_DATE;
    }

    public boolean isDate() {
        return isDay() || isPartOfDate();
    }

    public Optional<MonthDay> dayAndMonth() {
        return isPartOfDate() ? DateReader.dayAndMonth(text) : Optional.empty();
    }

    public boolean isNumber() {
        return shape == Shape.NUMBER;
    }

    public boolean isWords() {
        return shape == Shape.WORDS;
    }

    public boolean isFigure() {
        return isDate() || isNumber();
    }

    public boolean hasDigits() {
        return text.chars().anyMatch(Character::isDigit);
    }

    public String letters() {
        return text.replaceAll("\\P{L}+", " ").strip();
    }

    public boolean mayBeDay() {
        return isDate()
                || SERIAL.matcher(text).matches()
                || PACKED_DAY.matcher(text).matches();
    }

    /** The month, from 1, that it names or numbers; else 0. */
    public int monthNumber() {
        if (isWords()) {
            return DateReader.monthNamed(folded.replace(".", ""));
        }
        return MONTH_NUMBER.matcher(text).matches() ? Integer.parseInt(text) : 0;
    }

    public boolean namesMonth() {
        return isDate() || (isWords() && monthNumber() > 0);
    }

    public boolean isYear() {
        return isNumber() && YEAR.matcher(text).matches();
    }

    /** Whether it can head a column of a table of years by months. */
    public boolean namesPeriod() {
        return namesMonth() || isYear();
    }

    /** The year of a text that says no more than "Alquileres 2024". That of "Expediente 2024" is not the rows' year. */
    public Optional<Integer> yearAlone() {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        List<MatchResult> years = YEAR.matcher(text).results().toList();
        if (years.size() != 1 || !phrase.isUnderstood() || says(Term.CASE, Term.DATE, Term.MONTH_NAME, Term.PARTY)) {
            return Optional.empty();
        }
        return Optional.of(Integer.valueOf(years.get(0).group().replaceAll("\\D", "")));
    }

    /** Whether it heads some rows without changing what they are: a year, a page's number, or a rule of dashes. */
    public boolean isPassing() {
        boolean ofYear = phrase.isBlank() && yearAlone().isPresent();
        boolean ofPage = says(Term.PAGE) && phrase.words().size() == 1;
        return hasDigits() ? ofYear || ofPage : letters().isEmpty();
    }

    public boolean hasMoney() {
        return isWords() && !amounts().isEmpty();
    }

    /** Its number, or the amounts among its words. Beside a word for money or a payment, a bare number is one too. */
    public List<Double> amounts() {
        if (!isWords()) {
            return isNumber() && !isYear() && !text.contains("%") ? List.of(roughly()) : List.of();
        } else if (says(Term.PARTY, Term.REFERENCE, Term.CASE, Term.LAW) && !phrase.namesMoney()) {
            return List.of();
        }
        List<Double> amounts = new ArrayList<>();
        for (Matcher found = NUMBER_IN_TEXT.matcher(folded); found.find(); ) {
            Cell number = typed(found.group(2));
            boolean marked =
                    found.group(1) != null || GROUPED.matcher(number.text).matches();
            boolean bare = says(Term.MONEY_WORD) || (phrase.speaksAgainstDebt() && number.text.length() > 2);
            if (marked ? !says(Term.LAW) || found.group(1) != null : bare && !number.isYear()) {
                amounts.add(number.roughly());
            }
        }
        return amounts;
    }

    /** As in "Importe (CLP)" or "cifras en lempiras". */
    public boolean namesUnknownUnit() {
        List<String> unknown = phrase.unknown();
        Predicate<String> afterIn =
                word -> phrase.meaning(Term.IN).stream().anyMatch(in -> folded.contains(in + " " + word));
        return unknown.stream().anyMatch(afterIn.or(word -> folded.contains("(" + word)));
    }

    /** Its number, good enough to compare by, with no question asked. Anything but a number is zero. */
    public double roughly() {
        return number(mark -> LoneMark.Meaning.THOUSANDS)
                .map(read -> read.value().doubleValue())
                .orElse(0.0);
    }

    /** Its number as a rate or a count, which is never in the thousands and has no currency. */
    public Optional<NumberReader.Reading> plainNumber() {
        return number(LoneMark.ALWAYS_DECIMAL)
                .filter(read -> read.currencyWords().isEmpty());
    }

    private Optional<NumberReader.Reading> number(LoneMark mark) {
        return isNumber() ? ifReadable(() -> NumberReader.typed(text, mark)) : Optional.empty();
    }
}
