package org.redito.calculators.shared;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.number;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import org.redito.calculators.model.Table;
import org.redito.core.Accrual;
import org.redito.core.Text;
import org.redito.core.UsedEstimates;
import org.redito.core.Value;
import org.redito.settlement.Line;
import org.redito.settlement.Settlement;

/** A settlement's lines, each figure with the spreadsheet formula that gives it again. */
final class LedgerTable {
    private static final Value DEBT = kind("debt");
    private static final Value BALANCE = kind("balance");
    private static final Value PAYMENT = kind("payment");
    private static final Value ADJUSTMENT = kind("adjustment");

    private LedgerTable() {}

    static Table of(Settlement settlement, boolean capitalises, UsedEstimates estimates) {
        Table table = new Table(
                "lines",
                "kind",
                "label",
                "date",
                "amount",
                "creditUsed",
                "base",
                "from",
                "to",
                "startValue",
                "changeEndValue",
                "changeStartValue",
                "endValue",
                "interest",
                "toInterest",
                "toPrincipal",
                "toCredit",
                "principal",
                "balance",
                "origin");
        for (Line line : settlement.lines()) {
            Table.Row row = table.addRow().put("date", day(line.date()));
            if (line instanceof Line.Carried carried) {
                row.put("kind", BALANCE)
                        .put("base", money(carried.base()), capitalises ? "{^balance}" : "{^principal}");
                accrual(row.estimatedIf(estimates.touch(carried.accrual())), carried.accrual(), carried.interest());
                owed(row, line, "{^principal}", "{^balance}+{interest}");
            } else if (line instanceof Line.Joined joined) {
                debt(row.estimatedIf(joined.accrual().filter(estimates::touch).isPresent()), joined);
            } else if (line instanceof Line.Paid paid) {
                payment(row, paid);
            }
        }
        return table.total("total", "{$balance}")
                .total("principal", "{$principal}")
                .total("unpaidInterest", "ROUND({$balance}-{$principal},2)")
                .total("totalInterest", "ROUND(SUM({*interest}),2)")
                .total("credit", "ROUND(SUM({*toCredit})-SUM({*creditUsed}),2)");
    }

    private static void debt(Table.Row row, Line.Joined line) {
        row.put("kind", DEBT)
                .put("amount", money(line.debt().amount()))
                .put("base", money(line.base()), "ROUND({amount}-{creditUsed},2)")
                .put("interest", money(line.interest()));
        if (!line.debt().label().isEmpty()) {
            row.put("label", plain(line.debt().label()));
        }
        if (line.creditUsed().signum() != 0) {
            row.put("creditUsed", money(line.creditUsed()));
        }
        line.accrual().ifPresent(accrual -> accrual(row, accrual, line.interest()));
        owed(row, line, "{^principal}+{base}", "{^balance}+{base}+{interest}");
    }

    private static void payment(Table.Row row, Line.Paid line) {
        row.put("kind", line.amount().signum() == 0 ? ADJUSTMENT : PAYMENT)
                .put("amount", money(line.amount()))
                .put("toInterest", money(line.toInterest()), "ROUND(MIN({amount},{^balance}-{^principal}),2)")
                .put("toPrincipal", money(line.toPrincipal()), "ROUND(MIN({amount}-{toInterest},{^principal}),2)");
        if (line.toCredit().signum() != 0) {
            row.put("toCredit", money(line.toCredit()), "ROUND({amount}-{toInterest}-{toPrincipal},2)");
        }
        owed(row, line, "{^principal}-{toPrincipal}", "{^balance}-{toInterest}-{toPrincipal}");
    }

    private static void owed(Table.Row row, Line line, String principal, String balance) {
        row.put("principal", money(line.principal()), "ROUND(" + principal + ",2)")
                .put("balance", money(line.balance()), "ROUND(" + balance + ",2)");
    }

    private static void accrual(Table.Row row, Accrual accrual, BigDecimal interest) {
        Accrual.Leg first = accrual.first();
        Accrual.Leg last = accrual.last();
        row.put("from", day(first.start()))
                .put("to", day(last.end()))
                .put("startValue", number(first.startValue()))
                .put("endValue", number(last.endValue()));
        // The inner rounding clears the binary noise of a subtraction, which would tip an exact half cent.
        String rise = "ROUND({endValue}-{startValue},"
                + Math.max(first.startValue().scale(), last.endValue().scale()) + ")";
        String growth = switch (accrual.method()) {
            case RATIO -> rise + "/{startValue}";
            case DIFFERENCE -> rise;
            case PERCENT_RATIO -> rise + "/(100+{startValue})";
        };
        if (accrual.legs().size() > 1) {
            row.put("changeEndValue", number(first.endValue())).put("changeStartValue", number(last.startValue()));
            growth = "({changeEndValue}/{startValue}*{endValue}/{changeStartValue}-1)";
        }
        row.put("interest", money(interest), "ROUND({base}*" + growth + ",2)");
    }

    private static Value kind(String code) {
        return new Value.Code(code, Text.of("line." + code));
    }
}
