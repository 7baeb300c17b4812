package org.redito.sheets;

import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redito.core.Text;

/** Checks a reading against the table's own running balance, which shows a payment read as a debt or a debt carried in. */
final class Balances {
    private static final BigDecimal SLACK = new BigDecimal("0.02");

    private Balances() {}

    static void check(Table table, List<Line> rows, List<Entry> entries) {
        int column = table.columns().of(Role.BALANCE);
        if (column < 0) {
            return;
        }
        Map<Integer, BigDecimal> moves = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.side() != Side.LEFT_OUT)
                .forEach(entry -> moves.merge(
                        entry.line().number(),
                        entry.side() == Side.DEBT ? entry.size() : entry.size().negate(),
                        BigDecimal::add));
        Amounts balances = new Amounts(table, column);
        List<Line> read =
                rows.stream().filter(line -> moves.containsKey(line.number())).toList();
        List<Line> newestFirst = new ArrayList<>(read);
        Collections.reverse(newestFirst);
        Optional<Line> clash = firstClash(read, moves, balances);
        boolean ownRow = read.stream()
                .allMatch(line -> firstClash(List.of(line), moves, balances).isEmpty()
                        && balances.of(line).isPresent());
        if (clash.isPresent()
                && !ownRow
                && firstClash(newestFirst, moves, balances).isPresent()) {
            table.interview()
                    .decide(
                            "balance",
                            Text.of(
                                    "sheet.ask.balance",
                                    plain(table.columns().names(List.of(column))),
                                    Quotes.rows(List.of(clash.get()))),
                            List.of(new Question.Option("yes", Text.of("sheet.balance.yes"))),
                            "yes",
                            false);
        }
    }

    private static Optional<Line> firstClash(List<Line> lines, Map<Integer, BigDecimal> moves, Amounts balances) {
        BigDecimal owed = BigDecimal.ZERO;
        for (Line line : lines) {
            owed = owed.add(moves.getOrDefault(line.number(), BigDecimal.ZERO));
            if (balances.isIn(line)) {
                BigDecimal stated = balances.of(line)
                        .map(Amounts.Amount::orZero)
                        .orElse(BigDecimal.ZERO)
                        .abs();
                if (stated.subtract(owed.abs()).abs().compareTo(SLACK) > 0) {
                    return Optional.of(line);
                }
                // From the stated figure on, so that cents of rounding do not pile up.
                owed = owed.signum() < 0 ? stated.negate() : stated;
            }
        }
        return Optional.empty();
    }
}
