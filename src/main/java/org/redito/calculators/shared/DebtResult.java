package org.redito.calculators.shared;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Chart;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.UpdatedDebt;
import org.redito.core.Working;

/** The result of one updated debt, in any country. */
public final class DebtResult {
    public static final List<Output> OUTPUTS =
            List.of(Output.money("total"), Output.money("interest"), Output.percent("accruedRate"));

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
        LocalDate start = whole.first().start();
        return Chart.ofDays(
                Text.of("chart.debt"),
                start,
                whole.last().end(),
                date -> date.equals(start)
                        ? Optional.of(new Chart.Point(day(start), money(amount), true))
                        : nearestDay(date, whole, scratch)
                                .filter(start::isBefore)
                                .map(end -> point(amount, rule.accrual(start, end, scratch), scratch)));
    }

    /** The day itself if it has a value, held or estimated; else the last one before it that has. */
    private static Optional<LocalDate> nearestDay(LocalDate date, Accrual whole, Working scratch) {
        if (whole.agreed().isPresent()) {
            return Optional.of(date);
        }
        String series = (date.isAfter(whole.first().end()) ? whole.last() : whole.first()).series();
        return scratch.peek(series, date)
                .or(() -> scratch.table(series).before(date))
                .map(Source::date);
    }

    private static Chart.Point point(BigDecimal amount, Accrual accrual, Working scratch) {
        return new Chart.Point(
                day(accrual.last().end()),
                money(amount.add(accrual.interestOn(amount, 2))),
                true,
                scratch.estimates().touch(accrual));
    }
}
