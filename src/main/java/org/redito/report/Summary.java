package org.redito.report;

import static org.redito.core.Decimals.NO_CENTS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redito.calculators.model.Breakdown;
import org.redito.calculators.model.LedgerColumn;
import org.redito.calculators.model.LedgerRows;
import org.redito.calculators.model.LineKind;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Table;
import org.redito.core.Text;
import org.redito.core.Value;

/**
 * The few lines of a filing that add up to its total: principal, adjustment, interest and tax, less payments. A reader
 * can check it with a pocket calculator.
 */
record Summary(List<Line> lines, BigDecimal total) {
    /**
     * @param amount negative for what is taken off
     * @param isSubtotal whether it is the sum of the lines above it, and so adds nothing itself
     */
    record Line(Text label, BigDecimal amount, boolean isSubtotal) {}

    /** What a run of a ledger's rows can add to the debt. */
    private enum Item {
        PRINCIPAL("filing.item.principal", "filing.later.principal"),
        ADJUSTMENT("column.adjustment", "filing.later.adjustment"),
        INTEREST("column.interest", "filing.later.interest"),
        FIRST_INTEREST("column.firstInterest", "filing.later.first-interest"),
        SECOND_INTEREST("column.secondInterest", "filing.later.second-interest"),
        VAT("filing.item.vat", "filing.later.vat"),
        PAYMENTS("filing.item.payments", "filing.later.payments"),
        CREDIT("filing.item.credit", "filing.later.credit");

        private final String key;
        private final String keyAfterCapitalisation;

        Item(String key, String keyAfterCapitalisation) {
            this.key = key;
            this.keyAfterCapitalisation = keyAfterCapitalisation;
        }

        boolean isInterest() {
            return this == INTEREST || this == FIRST_INTEREST || this == SECOND_INTEREST;
        }
    }

    /** Nothing for a result whose large figure is not the sum of several amounts, such as a rate or a price. */
    static Optional<Summary> of(Result result) {
        if (!(result.headlineValue() instanceof Value.Money total)) {
            return Optional.empty();
        }
        List<Line> lines = result.breakdown().map(Summary::linesOf).orElse(List.of());
        for (Table table : result.tables()) {
            if (table.ledger().isPresent()) {
                lines = linesOf(table.ledger().get());
            }
        }
        BigDecimal sum = NO_CENTS;
        for (Line line : lines) {
            sum = line.isSubtotal() ? sum : sum.add(line.amount());
        }
        return lines.size() > 1 && sum.compareTo(total.amount()) == 0
                ? Optional.of(new Summary(lines, total.amount()))
                : Optional.empty();
    }

    private static List<Line> linesOf(Breakdown breakdown) {
        return breakdown.parts().stream()
                .map(part -> new Line(part.label(), part.amount(), false))
                .toList();
    }

    /** A capitalisation splits the lines in two, around the new principal. Of several, the last one does. */
    private static List<Line> linesOf(LedgerRows ledger) {
        List<LedgerRows.Row> rows = ledger.rows();
        List<LineKind> kinds = rows.stream().map(LedgerRows.Row::kind).toList();
        int last = kinds.lastIndexOf(LineKind.CAPITALISATION);
        List<Line> lines = new ArrayList<>();
        if (last < 0) {
            sums(rows).forEach((item, sum) -> add(lines, Text.of(item.key), sum));
            return lines;
        }
        LedgerRows.Row capitalisation = rows.get(last);
        Value date = capitalisation.value(LedgerColumn.DATE).orElseThrow();
        sums(rows.subList(0, last)).forEach((item, sum) -> {
            Text label = item.isInterest() ? Text.of("filing.until", Text.of(item.key), date) : Text.of(item.key);
            add(lines, label, sum);
        });
        lines.add(new Line(Text.of("filing.capitalised", date), amount(capitalisation, LedgerColumn.BALANCE), true));
        Text event = Text.of(
                kinds.indexOf(LineKind.CAPITALISATION) == last
                        ? "filing.capitalisation"
                        : "filing.last-capitalisation");
        sums(rows.subList(last, rows.size()))
                .forEach((item, sum) -> add(lines, Text.of(item.keyAfterCapitalisation, event), sum));
        return lines;
    }

    private static void add(List<Line> lines, Text label, BigDecimal amount) {
        if (amount.signum() != 0) {
            lines.add(new Line(label, amount, false));
        }
    }

    private static Map<Item, BigDecimal> sums(List<LedgerRows.Row> rows) {
        Map<Item, BigDecimal> sums = new EnumMap<>(Item.class);
        Item[] items = Item.values();
        for (LedgerRows.Row row : rows) {
            for (Item item : items) {
                BigDecimal amount = amountOf(item, row);
                if (amount.signum() != 0) {
                    sums.put(item, sums.getOrDefault(item, NO_CENTS).add(amount));
                }
            }
        }
        return sums;
    }

    private static BigDecimal amountOf(Item item, LedgerRows.Row row) {
        return switch (item) {
            case PRINCIPAL -> row.kind().isDebt() ? amount(row, LedgerColumn.AMOUNT) : NO_CENTS;
            case ADJUSTMENT -> amount(row, LedgerColumn.ADJUSTMENT);
            // With two rates, each has a line of its own instead.
            case INTEREST ->
                row.value(LedgerColumn.FIRST_INTEREST).isEmpty() ? amount(row, LedgerColumn.INTEREST) : NO_CENTS;
            case FIRST_INTEREST -> amount(row, LedgerColumn.FIRST_INTEREST);
            case SECOND_INTEREST -> amount(row, LedgerColumn.SECOND_INTEREST);
            case VAT -> amount(row, LedgerColumn.TO_VAT).add(amount(row, LedgerColumn.VAT));
            case PAYMENTS ->
                row.kind() == LineKind.PAYMENT
                        ? amount(row, LedgerColumn.AMOUNT).negate()
                        : NO_CENTS;
            case CREDIT -> amount(row, LedgerColumn.TO_CREDIT).subtract(amount(row, LedgerColumn.CREDIT_USED));
        };
    }

    private static BigDecimal amount(LedgerRows.Row row, LedgerColumn column) {
        return row.value(column).flatMap(Value::asNumber).orElse(NO_CENTS);
    }

    boolean shows(BigDecimal amount) {
        return lines.stream().anyMatch(line -> line.amount().compareTo(amount) == 0);
    }
}
