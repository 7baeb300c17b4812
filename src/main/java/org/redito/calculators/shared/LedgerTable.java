package org.redito.calculators.shared;

import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.util.Optional;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Table;
import org.redito.core.Accrual;
import org.redito.core.AgreedRate;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.core.UsedEstimates;
import org.redito.core.Value;
import org.redito.settlement.EarlierInterest;
import org.redito.settlement.Line;
import org.redito.settlement.Settlement;

/** A settlement's lines, each figure with the spreadsheet formula that gives it again. */
final class LedgerTable {
    static final Output LINES = Output.table(
            "lines",
            "LedgerLine",
            Output.code("kind", "LineKind", "debt", "balance", "payment", "adjustment", "capitalisation"),
            Output.text("label").optional(),
            Output.date("date"),
            Output.money("amount").optional(),
            Output.money("creditUsed").optional(),
            Output.money("base").optional(),
            Output.date("from").optional(),
            Output.date("to").optional(),
            Output.whole("days").optional(),
            Output.text("series").optional(),
            Output.percent("rate").optional(),
            Output.code(
                            "rateBasis",
                            "RateBasis",
                            "annual-simple",
                            "monthly-simple",
                            "annual-effective",
                            "monthly-effective")
                    .optional(),
            Output.decimal("multiplier").optional(),
            Output.decimal("startValue").optional(),
            Output.decimal("changeEndValue").optional(),
            Output.decimal("changeStartValue").optional(),
            Output.decimal("endValue").optional(),
            Output.forPeopleOnly("accruedRate"),
            Output.money("interest").optional(),
            Output.money("toInterest").optional(),
            Output.money("toPrincipal").optional(),
            Output.money("toCredit").optional(),
            Output.money("earlierInterest").optional(),
            Output.money("principal"),
            Output.money("balance"),
            Output.ESTIMATED_ROW);

    private static final Value DEBT = kind("debt");
    private static final Value BALANCE = kind("balance");
    private static final Value PAYMENT = kind("payment");
    private static final Value ADJUSTMENT = kind("adjustment");
    private static final Value CAPITALISATION = kind("capitalisation");
    private static final String UNPAID_BEFORE = "({^balance}-{^principal})";

    private final Table table = LINES.newTable();
    private final UsedEstimates estimates;
    private final boolean hasStretches;

    /** Earlier stretches' interest needs a column only where it keeps a rate from compounding it. */
    private final boolean showsEarlierInterest;

    private LedgerTable(Settlement settlement, UsedEstimates estimates) {
        this.estimates = estimates;
        this.hasStretches = !settlement.earlierInterest().isEmpty();
        this.showsEarlierInterest = hasStretches
                && settlement.lines().stream()
                        .anyMatch(line -> line instanceof Line.Carried carried
                                && carried.accrual().compounds());
    }

    static Table of(Settlement settlement, UsedEstimates estimates) {
        LedgerTable ledger = new LedgerTable(settlement, estimates);
        for (int i = 0; i < settlement.lines().size(); i++) {
            ledger.add(
                    settlement.lines().get(i),
                    ledger.showsEarlierInterest
                            ? Optional.of(settlement.earlierInterest().get(i))
                            : Optional.empty());
        }
        return ledger.table
                .total("total", "{$balance}")
                .total("principal", "{$principal}")
                .total("unpaidInterest", "ROUND({$balance}-{$principal},2)")
                .total("totalInterest", "ROUND(SUM({*interest}),2)")
                .total("credit", "ROUND(SUM({*toCredit})-SUM({*creditUsed}),2)");
    }

    private void add(Line line, Optional<EarlierInterest> earlier) {
        Table.Row row = table.addRow().put("date", day(line.date()));
        Optional<String> before = earlier.map(interest -> interest.setAside() ? UNPAID_BEFORE : "{^earlierInterest}");
        String after = before.orElse("0");
        if (line instanceof Line.Carried carried) {
            row.put("kind", BALANCE)
                    .put(
                            "base",
                            money(carried.base()),
                            carried.accrual().compounds()
                                    ? before.map(aside -> "ROUND({^balance}-" + aside + ",2)")
                                            .orElse("{^balance}")
                                    : "{^principal}");
            accrual(row, carried.accrual(), carried.interest());
            owed(row, line, "{^principal}", "{^balance}+{interest}");
        } else if (line instanceof Line.Joined joined) {
            debt(row, joined);
        } else if (line instanceof Line.Paid paid) {
            payment(row, paid, before);
            after = "MAX(" + after + "-{amount},0)";
        } else if (line instanceof Line.Capitalised capitalised) {
            row.put("kind", CAPITALISATION)
                    .put("amount", money(capitalised.amount()), "ROUND(" + UNPAID_BEFORE + ",2)");
            owed(row, line, "{^balance}", "{^balance}");
            after = "0";
        }
        if (earlier.isPresent()) {
            row.put("earlierInterest", money(earlier.get().amount()), "ROUND(" + after + ",2)");
        }
    }

    private void debt(Table.Row row, Line.Joined line) {
        row.put("kind", DEBT)
                .put("amount", money(line.debt().amount()))
                .put("base", money(line.base()), "ROUND({amount}-{creditUsed},2)")
                .put("interest", money(line.interest()));
        label(row, line.debt().label());
        if (line.creditUsed().signum() != 0) {
            row.put("creditUsed", money(line.creditUsed()));
        }
        line.accrual().ifPresent(accrual -> accrual(row, accrual, line.interest()));
        owed(row, line, "{^principal}+{base}", "{^balance}+{base}+{interest}");
    }

    private static void payment(Table.Row row, Line.Paid line, Optional<String> earlier) {
        String toInterest = earlier.map(aside -> "MIN({amount}," + aside + ")+MIN(MAX({amount}-" + aside + ",0),"
                        + UNPAID_BEFORE + "-" + aside + ")")
                .orElse("MIN({amount},{^balance}-{^principal})");
        row.put("kind", line.amount().signum() == 0 ? ADJUSTMENT : PAYMENT)
                .put("amount", money(line.amount()))
                .put("toInterest", money(line.toInterest()), "ROUND(" + toInterest + ",2)")
                .put("toPrincipal", money(line.toPrincipal()), "ROUND(MIN({amount}-{toInterest},{^principal}),2)");
        label(row, line.label());
        if (line.toCredit().signum() != 0) {
            row.put("toCredit", money(line.toCredit()), "ROUND({amount}-{toInterest}-{toPrincipal},2)");
        }
        owed(row, line, "{^principal}-{toPrincipal}", "{^balance}-{toInterest}-{toPrincipal}");
    }

    private static void label(Table.Row row, String label) {
        if (!label.isEmpty()) {
            row.put("label", plain(label));
        }
    }

    private static void owed(Table.Row row, Line line, String principal, String balance) {
        row.put("principal", money(line.principal()), "ROUND(" + principal + ",2)")
                .put("balance", money(line.balance()), "ROUND(" + balance + ",2)");
    }

    private void accrual(Table.Row row, Accrual accrual, BigDecimal interest) {
        row.put("from", day(accrual.first().start()))
                .put("to", day(accrual.last().end()))
                .put("days", count(accrual.days()), "{to}-{from}")
                .estimatedIf(estimates.touch(accrual));
        String growth =
                accrual.agreed().map(rate -> agreedGrowth(row, rate)).orElseGet(() -> tableGrowth(row, accrual));
        row.put("accruedRate", percent(accrual.interestOn(HUNDRED, 4)), "ROUND(100*" + growth + ",4)")
                .forPeopleOnly("accruedRate")
                .put("interest", money(interest), "ROUND({base}*" + growth + ",2)");
    }

    private static String agreedGrowth(Table.Row row, AgreedRate rate) {
        String basis = Codes.of(rate.basis());
        row.put("rate", percent(rate.rate())).put("rateBasis", new Value.Code(basis, Text.of("basis." + basis)));
        if (rate.isScaled()) {
            row.put("multiplier", number(rate.multiplier()));
        }
        return rate.basis().compounds()
                ? "((1+{rate}/100)^({days}/" + rate.periodDays() + ")-1)"
                : "{rate}*" + (rate.isScaled() ? "{multiplier}*" : "") + "{days}/" + 100 * rate.periodDays();
    }

    private String tableGrowth(Table.Row row, Accrual accrual) {
        Accrual.Leg first = accrual.first();
        Accrual.Leg last = accrual.last();
        row.put("startValue", number(first.startValue()))
                .put("endValue", number(last.endValue()))
                .forPeopleOnly("days");
        if (hasStretches) {
            row.put("series", new Value.Code(last.series(), Text.seriesName(last.series())));
        }
        if (accrual.legs().size() > 1) {
            row.put("changeEndValue", number(first.endValue())).put("changeStartValue", number(last.startValue()));
            return "({changeEndValue}/{startValue}*{endValue}/{changeStartValue}-1)";
        }
        // The inner rounding clears the binary noise of a subtraction, which would tip an exact half cent.
        String rise = "ROUND({endValue}-{startValue},"
                + Math.max(first.startValue().scale(), last.endValue().scale()) + ")";
        return accrual.method() == Accrual.Method.DIFFERENCE
                ? rise
                : rise + (accrual.method() == Accrual.Method.RATIO ? "/{startValue}" : "/(100+{startValue})");
    }

    private static Value kind(String code) {
        return new Value.Code(code, Text.of("line." + code));
    }
}
