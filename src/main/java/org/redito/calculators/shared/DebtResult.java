package org.redito.calculators.shared;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Chart;
import org.redito.calculators.model.Result;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Origin;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.UpdatedDebt;
import org.redito.core.Working;

/** The result of one updated debt, in any country. */
public final class DebtResult {
    private DebtResult() {}

    public static Result of(BigDecimal amount, LocalDate due, LocalDate paid, AccrualRule rule, Working working) {
        UpdatedDebt debt = UpdatedDebt.of(amount, due, paid, rule, working);
        return new Result(
                        "total",
                        Text.of("sentence.debt", money(amount), money(debt.total()), day(paid), money(debt.interest())))
                .figure("total", money(debt.total()))
                .figure("interest", money(debt.interest()))
                .figure("accruedRate", percent(debt.accruedRate()))
                .chart(() -> debt.accrual().flatMap(accrual -> chart(amount, accrual, rule, working.scratch())));
    }

    private static Optional<Chart> chart(BigDecimal amount, Accrual whole, AccrualRule rule, Working scratch) {
        Accrual.Leg first = whole.first();
        List<Source> days = new ArrayList<>(List.of(scratch.table(first.series())
                .on(first.start())
                .orElse(new Source(first.series(), first.start(), first.startValue(), Origin.PUBLISHED))));
        whole.legs()
                .forEach(leg -> days.addAll(
                        scratch.table(leg.series()).between(leg.start().plusDays(1), leg.end())));
        return Chart.ofPublished(
                Text.of("chart.debt"),
                days,
                point -> money(
                        point.date().equals(first.start())
                                ? amount
                                : amount.add(rule.accrual(first.start(), point.date(), scratch)
                                        .interestOn(amount, 2))));
    }
}
