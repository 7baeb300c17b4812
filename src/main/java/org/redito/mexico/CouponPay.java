package org.redito.mexico;

import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Value.count;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.util.Optional;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/**
 * How a reference rate becomes what a period pays.
 *
 * @param decimals to which the rate with its spread is rounded; empty to leave it with the reference's 4
 */
public record CouponPay(BigDecimal spread, Optional<Integer> decimals) {
    public BigDecimal allInRate(BigDecimal rate) {
        BigDecimal sum = rate.add(spread);
        return decimals.map(scale -> Decimals.round(sum, scale)).orElseGet(() -> Decimals.withAtLeast(4, sum));
    }

    /** {@link #allInRate}, with a step if it differs from the reference. */
    public BigDecimal explain(BigDecimal rate, Working working) {
        if (decimals.isPresent()) {
            working.step(
                    "all-in-rounded",
                    Formula.of("{0} + {1}", rate, spread),
                    percent(allInRate(rate)),
                    count(decimals.get()));
        } else if (spread.signum() != 0) {
            working.step("all-in-rate", Formula.of("{0} + {1}", rate, spread), percent(allInRate(rate)));
        }
        return allInRate(rate);
    }

    /** From the rounded rate, to the cent. */
    public BigDecimal interest(BigDecimal notional, BigDecimal rate, long days, Working working) {
        BigDecimal interest = notional.multiply(allInRate(rate))
                .multiply(BigDecimal.valueOf(days))
                .divide(Decimals.PERCENT_YEAR, 2, HALF_UP);
        working.step(
                "coupon-interest",
                decimals.isPresent()
                        ? Formula.of("{0} × {1} × {2} / 36000", notional, allInRate(rate), days)
                        : Formula.of("{0} × ({1} + {2}) × {3} / 36000", notional, rate, spread, days),
                money(interest));
        return interest;
    }
}
