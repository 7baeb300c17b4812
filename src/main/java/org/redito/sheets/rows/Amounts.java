package org.redito.sheets.rows;

import static org.redito.input.UnreadableException.ifReadable;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.redito.core.Country;
import org.redito.core.Decimals;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.Sheet;
import org.redito.sheets.Interview;
import org.redito.sheets.Role;
import org.redito.sheets.columns.Table;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Line;
import org.redito.sheets.grid.Quotes;
import org.redito.sheets.grid.Term;

/** Reads one column of money. A currency named in, beside or above an amount goes with it, for the form's field to check. */
final class Amounts {
    /** A number with a space in it, which may as well be two numbers. */
    private static final Pattern SPACED_NUMBER = Pattern.compile("-?[1-9]\\d{0,2} (\\d{3}(?:[ .,]\\d{1,3}){0,5})");

    private static final Pattern MILLIONS = Pattern.compile("\\D*\\d+(\\.\\d{3}){2}");

    private final Table table;
    private final int column;
    private final Interview interview;
    private final Country country;
    private final char decimalMark;
    private final String columnCurrency;
    private final boolean inThousands;
    /** Whether the program took the mark of thousands for a decimal point, and holds 152.500 as 152.5. */
    private final boolean pointMisread;

    Amounts(Table table, int column, Interview interview) {
        this.table = table;
        this.column = column;
        this.interview = interview;
        this.country = table.target().spelling().country();
        Stream<String> typed =
                table.block().cells(column).stream().filter(Cell::isTyped).map(Cell::text);
        this.decimalMark = NumberReader.decimalMarkOf(typed.distinct()).orElse(country.decimalMark());
        Cell heading = table.block().heading(column);
        this.columnCurrency = NumberReader.currencyIn(heading.text()).orElseGet(this::mentionedCurrency);
        boolean saysThousands = heading.says(Term.THOUSANDS)
                || table.textsAround().stream().anyMatch(text -> text.says(Term.THOUSANDS));
        Text prompt = Text.of("sheet.ask.thousands", table.block().names(List.of(column)));
        this.inThousands = saysThousands
                && interview.confirm(
                        "thousands", prompt, Text.of("sheet.thousands.yes"), Text.of("sheet.thousands.no"));
        // Such a program leaves 1.012.000 as text.
        List<Cell> cells = table.block().cells(column);
        boolean millionsAsText = cells.stream()
                .anyMatch(
                        cell -> cell.isTyped() && MILLIONS.matcher(cell.text()).matches());
        this.pointMisread = cells.stream()
                .filter(cell -> cell.stored() == Sheet.Stored.THOUSANDTHS || (millionsAsText && mayBeMisread(cell)))
                .flatMap(cell ->
                        ifReadable(() -> NumberReader.typed(cell.text(), LoneMark.ALWAYS_DECIMAL)
                                        .value())
                                .stream())
                .findFirst()
                .map(held -> meansThousands(
                        '.', held.setScale(3, RoundingMode.HALF_UP).toPlainString()))
                .orElse(false);
    }

    /** Nothing for an empty cell, a zero, the label of the total beside it, or "nada" among payments. */
    Optional<Amount> of(Line line) {
        Cell cell = line.at(column);
        boolean unpaid = table.role(column).isPayment() && cell.says(Term.NEGATION, Term.OWED);
        if (!cell.isFilled() || (!cell.hasDigits() && (unpaid || cell.says(Term.TOTAL, Term.OPENING)))) {
            return Optional.empty();
        }
        Cell beside = table.cell(line, Role.CURRENCY);
        Optional<BigDecimal> times = Optional.of(BigDecimal.ONE);
        if (table.has(Role.COUNT) && table.role(column).isOwed() && !line.saysTotal()) {
            times = table.cell(line, Role.COUNT)
                    .plainNumber()
                    .map(count -> count.value().movePointLeft(count.percent() ? 2 : 0));
        }
        String text = oneAmountIn(cell);
        Optional<NumberReader.Reading> read = ifReadable(() -> NumberReader.typed(text, mark -> meaning(mark, text)));
        boolean unknownCurrency = beside.isFilled() && !NumberReader.isCurrency(beside.text());
        if (read.isEmpty() || read.get().percent() || times.isEmpty() || unknownCurrency) {
            // It stays as it is, for the form to point at.
            String currency = beside.isFilled() ? " (" + beside.text() + ")" : "";
            return Optional.of(Amount.unreadable(cell.text() + (times.isEmpty() ? " × ?" : "") + currency));
        }
        boolean misread = pointMisread && mayBeMisread(cell);
        BigDecimal value = read.get().value().multiply(times.get()).movePointRight(inThousands || misread ? 3 : 0);
        Amount amount = amount(value, read.get().currencyWords().strip(), beside.folded(), columnCurrency);
        return amount.total().signum() == 0 ? Optional.empty() : Optional.of(amount);
    }

    private static boolean mayBeMisread(Cell cell) {
        return cell.stored().isNumber() && Math.abs(cell.roughly()) < 1000;
    }

    private Amount amount(BigDecimal value, String... currencies) {
        List<String> named =
                Stream.of(currencies).filter(words -> !words.isEmpty()).toList();
        List<String> foreign = named.stream()
                .filter(words -> !table.target().isOwnCurrency(words))
                .toList();
        // Peru's form can be switched to dollars later, so there an amount keeps a currency that fits too.
        List<String> kept = foreign.isEmpty() && country == Country.PE ? named : foreign;
        String text = kept.isEmpty() ? "" : " " + kept.get(0).toUpperCase(Locale.ROOT);
        return Amount.of(value, text, foreign.isEmpty());
    }

    /** Money has no third decimal. So "150.000" is in the thousands if its column or country says so, and else is asked about. */
    private LoneMark.Meaning meaning(char mark, String text) {
        return mark != decimalMark || meansThousands(mark, text)
                ? LoneMark.Meaning.THOUSANDS
                : LoneMark.Meaning.DECIMAL;
    }

    private boolean meansThousands(char mark, String text) {
        BigDecimal whole = new BigDecimal(text.replaceAll("\\D", ""));
        return interview.confirm(
                mark == '.' ? "point" : "comma",
                Text.of("sheet.ask.mark", Quotes.of(text)),
                Text.of("sheet.just", Value.money(Decimals.cents(whole))),
                Text.of("sheet.just", Value.money(Decimals.cents(whole.movePointLeft(3)))));
    }

    /** In text from a PDF, "1 500,00" may be the number of an instalment and its amount. */
    private String oneAmountIn(Cell cell) {
        Matcher spaced = SPACED_NUMBER.matcher(cell.text());
        if (!table.block().grid().spaced() || !spaced.matches()) {
            return cell.text();
        }
        boolean one = interview.confirm(
                "spaced",
                Text.of("sheet.ask.spaced", Quotes.of(cell.text())),
                Text.of("sheet.spaced.yes", money(cell)),
                Text.of("sheet.spaced.no", money(Cell.typed(spaced.group(1)))));
        return one ? cell.text() : spaced.group(1);
    }

    private static Value money(Cell cell) {
        return Value.money(Decimals.cents(BigDecimal.valueOf(cell.roughly())));
    }

    /** Another currency or unit that a title, a note or a description names, if the user says that it is the amounts'. */
    private String mentionedCurrency() {
        List<Cell> texts = new ArrayList<>(table.textsAround());
        table.columns(Role.LABEL).forEach(label -> texts.addAll(table.block().cells(label)));
        for (Cell text : table.has(Role.CURRENCY) ? List.<Cell>of() : texts) {
            for (String words : text.phrase().meaning(Term.UNIT)) {
                String unit = NumberReader.currencyIn(words).orElse(words);
                if (!table.target().isOwnCurrency(unit)) {
                    Text prompt = Text.of("sheet.ask.currency", Quotes.atLength(text.text()));
                    Text own = Text.of(
                            "choice.currency." + table.target().spelling().currency());
                    return interview.confirm("currency", prompt, Text.of("sheet.currency.yes"), own) ? unit : "";
                }
            }
        }
        return "";
    }
}
