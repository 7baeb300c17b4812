package org.redito.core;

import static java.math.BigDecimal.ZERO;
import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * One debt brought up to date.
 *
 * @param accruedRate the interest on 100, with 4 decimals
 * @param accrual empty when no day counts
 */
public record UpdatedDebt(BigDecimal interest, BigDecimal total, BigDecimal accruedRate, Optional<Accrual> accrual) {

    /** @throws NotPublishedException naming every value that is needed and not held */
    public static UpdatedDebt of(BigDecimal amount, LocalDate due, LocalDate paid, AccrualRule rule, Working working) {
        Optional<Accrual> found = rule.accrualOfDebt(due, paid, working);
        BigDecimal interest = Decimals.NO_CENTS;
        BigDecimal accruedRate = Decimals.round(ZERO, 4);
        if (found.isPresent()) {
            Accrual accrual = found.get();
            interest = accrual.interestOn(amount, 2);
            working.estimates().weigh(accrual, amount);
            accruedRate = accrual.interestOn(HUNDRED, 4);
            if (accrual.legs().size() > 1) {
                explainFirstLeg(amount, accrual, working);
            }
            if (accrual.agreed().isPresent()) {
                Value start = day(accrual.first().start());
                Value end = day(accrual.last().end());
                working.step(
                        "counted-days",
                        Formula.ofValues("{0} − {1}", end, start),
                        count(accrual.days()),
                        day(accrual.first().start().plusDays(1)),
                        end);
            } else {
                working.step(
                        "accrued-rate",
                        accrual.formula(HUNDRED),
                        percent(accruedRate),
                        day(accrual.first().start()),
                        day(accrual.last().end()));
            }
            working.step("interest", accrual.formula(amount), money(interest));
            if (interest.signum() < 0) {
                working.warn("negative-interest");
            }
        } else {
            working.step("no-interest", Formula.of("{0} × 0", amount), money(interest));
        }
        BigDecimal total = amount.add(interest);
        working.step("total", Formula.of("{0} + {1}", amount, interest), money(total));
        return new UpdatedDebt(interest, total, accruedRate, found);
    }

    private static void explainFirstLeg(BigDecimal amount, Accrual accrual, Working working) {
        Accrual.Leg leg = accrual.first();
        Accrual alone = new Accrual(accrual.method(), List.of(leg));
        working.step(
                "first-leg",
                alone.formula(amount),
                number(alone.interestOn(amount, 5)),
                Text.seriesName(leg.series()),
                day(leg.start()),
                day(leg.end()));
    }
}
