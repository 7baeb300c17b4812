package org.redito.input;

import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.redito.core.Text;

/** Reads dates and months: in ISO form, or as people write them, where the day comes first. */
public final class DateReader {
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2100;
    /** A two-digit year from this one on is of the 1900s. It is fixed, so that a saved link keeps its meaning. */
    private static final int PIVOT = 70;

    private static final int LONGEST = 64;
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern ISO_MONTH = Pattern.compile("\\d{4}-\\d\\d");
    private static final Pattern NUMERIC_DATE = Pattern.compile("(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4})");
    private static final Pattern COMPACT_MONTH = Pattern.compile("^(0[1-9]|1[0-2])((?:19|20)\\d\\d)$");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}");
    private static final Pattern NUMERIC_MONTH = Pattern.compile("\\d{4}[-/]\\d\\d?|\\d\\d?[-/]\\d{4}");
    private static final Pattern COMPACT_DATE = Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
    private static final Pattern TIME = Pattern.compile(
            "(?<=\\d)(t|,? )\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[ap]\\.? ?m\\.?)?( ?(z|utc|[+-]\\d\\d:?\\d\\d))?$");
    private static final Pattern GROUPED_YEAR = Pattern.compile("(?<= )([12])[.,](\\d{3})$");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,8}|[a-z]+|[^-/., '°_]");
    private static final Pattern DAY_IN_TEXT = standingAlone(
            "\\d{1,4}[-/.]\\p{Alnum}{1,10}[-/.]\\d{1,4}|\\d\\d?(?:[°º]|e?ro?)? (?:de )?\\p{L}{3,10}\\.? (?:del? )?\\d{4}");
    private static final Pattern MONTH_IN_TEXT =
            standingAlone("\\p{L}{3,10}\\.?[-/]\\d{2,4}|\\d\\d?/\\d{4}|\\p{L}{3,10} (?:de )?(?:19|20)\\d\\d");
    private static final Pattern DAY_WITHOUT_YEAR_IN_TEXT =
            standingAlone("\\d\\d?(?:[-/]| de )\\p{L}{3,10}|\\d\\d?/\\d\\d?");
    private static final Set<String> FILLERS = Set.of(
            "de",
            "del",
            "el",
            "al",
            "of",
            "the",
            "o",
            "ro",
            "ero",
            "er",
            "do",
            "to",
            "mo",
            "vo",
            "no",
            "st",
            "nd",
            "rd",
            "th",
            "lunes",
            "martes",
            "miercoles",
            "jueves",
            "viernes",
            "sabado",
            "domingo",
            "lun",
            "mie",
            "jue",
            "vie",
            "sab",
            "dom",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday",
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "sun");
    private static final List<List<String>> MONTH_NAMES = List.of(
            List.of("enero", "january"),
            List.of("febrero", "february"),
            List.of("marzo", "march", "mzo"),
            List.of("abril", "april"),
            List.of("mayo"),
            List.of("junio", "june"),
            List.of("julio", "july"),
            List.of("agosto", "august", "agto"),
            List.of("septiembre", "setiembre", "september"),
            List.of("octubre", "october"),
            List.of("noviembre", "november"),
            List.of("diciembre", "december"));

    private DateReader() {}

    /** The numbers of a date as written, and the month if it is named. */
    private record Parts(List<String> numbers, int namedMonth) {

        int size() {
            return numbers.size() + (namedMonth > 0 ? 1 : 0);
        }

        int number(int index) {
            return Integer.parseInt(numbers.get(index));
        }

        boolean startsWithYear() {
            return numbers.get(0).length() == 4;
        }
    }

    public static LocalDate exact(String text) {
        String iso = text.strip();
        if (!ISO_DATE.matcher(iso).matches()) {
            throw UnreadableException.of("error.exact-date", UnreadableException.quoted(text));
        }
        return dateOf(
                Integer.parseInt(iso, 0, 4, 10), Integer.parseInt(iso, 5, 7, 10), Integer.parseInt(iso, 8, 10, 10));
    }

    public static YearMonth exactMonth(String text) {
        if (!ISO_MONTH.matcher(text.strip()).matches()) {
            throw UnreadableException.of("error.exact-month", UnreadableException.quoted(text));
        }
        return typedMonth(text);
    }

    public static LocalDate typed(String text) {
        Parts parts = parts(text)
                .filter(found -> found.size() == 3)
                .orElseThrow(
                        () -> unreadable(SERIAL.matcher(text).matches() ? "error.serial-date" : "error.date", text));
        int last = parts.numbers().size() - 1;
        int month = parts.namedMonth() > 0 ? parts.namedMonth() : parts.number(1);
        if (parts.startsWithYear()) {
            return dateOf(parts.number(0), month, parts.number(last));
        } else if (month > 12 && month <= 31 && parts.number(0) <= 12) {
            throw unreadable("error.day-first", text);
        }
        return dateOf(year(parts.numbers().get(last), "error.date", text), month, parts.number(0));
    }

    /** A month and year, or a whole date, which gives its month. */
    public static YearMonth typedMonth(String text) {
        Parts parts = partsOfMonth(text)
                .filter(found -> found.size() == 2 || found.size() == 3)
                .orElseThrow(() -> unreadable("error.month", text));
        if (parts.size() == 3) {
            return YearMonth.from(typed(text));
        } else if (parts.namedMonth() > 0) {
            return monthOf(year(parts.numbers().get(0), "error.month", text), parts.namedMonth());
        }
        return parts.startsWithYear()
                ? monthOf(parts.number(0), parts.number(1))
                : monthOf(year(parts.numbers().get(1), "error.month", text), parts.number(0));
    }

    /**
     * The month of a text that has no day, such as "marzo 2022" or "03/2025". The year must have four digits, because
     * "10/03" and "marzo 22" may as well be a day with no year.
     */
    public static Optional<YearMonth> monthWithoutDay(String text) {
        return partsOfMonth(text)
                .filter(parts -> parts.size() == 2 && parts.numbers().stream().anyMatch(number -> number.length() == 4))
                .flatMap(parts -> UnreadableException.ifReadable(() -> typedMonth(text)));
    }

    /** A phone's numeric keypad has no slash, so 032025 is a month too. */
    private static Optional<Parts> partsOfMonth(String text) {
        return parts(COMPACT_MONTH.matcher(text.strip()).replaceFirst("$1/$2"));
    }

    /** Whether the text has the shape of a date or month, valid or not. Plain numbers such as 12.2024 do not. */
    public static boolean looksLikeDate(String text) {
        if (NUMERIC_DATE.matcher(text).matches() || NUMERIC_MONTH.matcher(text).matches() || isCompactDate(text)) {
            return true;
        }
        return text.chars().anyMatch(Character::isDigit)
                && !NumberReader.looksLikeNumber(text)
                && parts(text)
                        .filter(parts -> parts.size() == 3 || (parts.size() == 2 && parts.namedMonth() > 0))
                        .isPresent();
    }

    /** As {@link #looksLikeDate}, with a day. */
    public static boolean looksLikeDay(String text) {
        return looksLikeDate(text)
                && parts(text).filter(parts -> parts.size() == 3).isPresent();
    }

    /** The day and month of a text that has nothing else, such as "10-ene" or "05/01". It may also read as a month. */
    @API(status = API.Status.INTERNAL)
    public static Optional<MonthDay> dayAndMonth(String text) {
        Parts parts = parts(text).orElse(new Parts(List.of(), 0));
        boolean small = parts.numbers().stream().allMatch(number -> number.length() <= 2);
        if (parts.size() != 2 || !small || (parts.namedMonth() == 0 && !text.matches("\\d+[-/]\\d+"))) {
            return Optional.empty();
        }
        int day = parts.number(0);
        int month = parts.namedMonth() > 0 ? parts.namedMonth() : parts.number(1);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).maxLength();
        return exists ? Optional.of(MonthDay.of(month, day)) : Optional.empty();
    }

    /** The whole dates in a line of running text; failing any, its month or the two of a span, or its first day with no year. */
    @API(status = API.Status.INTERNAL)
    public static List<MatchResult> datesIn(String line) {
        List<MatchResult> days = datesIn(line, DAY_IN_TEXT).toList();
        if (!days.isEmpty()) {
            return days;
        }
        List<MatchResult> months = datesIn(line, MONTH_IN_TEXT).limit(2).toList();
        if (months.isEmpty()) {
            return datesIn(line, DAY_WITHOUT_YEAR_IN_TEXT).limit(1).toList();
        }
        boolean repeated = months.get(0)
                .group()
                .equalsIgnoreCase(months.get(months.size() - 1).group());
        return repeated ? months.subList(0, 1) : months;
    }

    private static Stream<MatchResult> datesIn(String line, Pattern shape) {
        return shape.matcher(line)
                .results()
                .filter(found -> looksLikeDate(found.group())
                        || dayAndMonth(found.group()).isPresent());
    }

    private static Pattern standingAlone(String shapes) {
        return Pattern.compile("(?<![^ (\\[])(?:" + shapes + ")(?=[,.;:)\\]]*(?: |$))");
    }

    private static boolean isCompactDate(String text) {
        return COMPACT_DATE.matcher(text).matches();
    }

    private static Optional<Parts> parts(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        // Nearly every date of a large table is three plain numbers, which need none of the tidying below.
        Matcher numeric = NUMERIC_DATE.matcher(text);
        if (numeric.matches()) {
            return Optional.of(new Parts(List.of(numeric.group(1), numeric.group(2), numeric.group(3)), 0));
        }
        String plain = GROUPED_YEAR
                .matcher(TIME.matcher(TypedText.folded(text)).replaceFirst(""))
                .replaceFirst("$1$2");
        List<String> numbers = new ArrayList<>(3);
        int month = 0;
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            String word = token.group();
            if (word.charAt(0) >= '0' && word.charAt(0) <= '9') {
                numbers.add(word);
            } else if (word.equals("primero") || word.equals("first")) {
                numbers.add("1");
            } else if (month == 0 && monthNamed(word) > 0) {
                month = monthNamed(word);
            } else if (!FILLERS.contains(word)) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new Parts(numbers.size() == 1 && month == 0 ? splitCompactDate(numbers.get(0)) : numbers, month));
    }

    /** Eight digits are yyyymmdd or ddmmyyyy, and never both: no month is 19 or 20. */
    private static List<String> splitCompactDate(String digits) {
        if (digits.length() != 8) {
            return List.of(digits);
        }
        return isCompactDate(digits)
                ? List.of(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6))
                : List.of(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4));
    }

    /** The month, from 1, that a word in lower case names or abbreviates; else 0. */
    public static int monthNamed(String word) {
        for (int month = 1; month <= 12 && word.length() >= 3; month++) {
            if (MONTH_NAMES.get(month - 1).stream().anyMatch(name -> name.startsWith(word))) {
                return month;
            }
        }
        return 0;
    }

    private static int year(String digits, String errorKey, String text) {
        int year = Integer.parseInt(digits);
        return switch (digits.length()) {
            case 2 -> year + (year < PIVOT ? 2000 : 1900);
            case 4 -> year;
            default -> throw unreadable(errorKey, text);
        };
    }

    private static YearMonth monthOf(int year, int month) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw UnreadableException.of(
                    "error.year-range", plain(Integer.toString(FIRST_YEAR)), plain(Integer.toString(LAST_YEAR)));
        } else if (month < 1 || month > 12) {
            throw UnreadableException.of("error.no-such-month", count(month));
        }
        return YearMonth.of(year, month);
    }

    private static LocalDate dateOf(int year, int monthNumber, int dayOfMonth) {
        YearMonth month = monthOf(year, monthNumber);
        if (!month.isValidDay(dayOfMonth)) {
            throw UnreadableException.of(
                    "error.no-such-day",
                    Text.of("month." + monthNumber),
                    plain(Integer.toString(year)),
                    count(month.lengthOfMonth()));
        }
        return month.atDay(dayOfMonth);
    }

    private static UnreadableException unreadable(String key, String text) {
        return UnreadableException.of(key, UnreadableException.quoted(text));
    }
}
