package org.redito.mexico;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Decimals.PRECISE;

import java.math.BigDecimal;
import org.redito.core.Decimals;
import org.redito.core.Formula;

/**
 * What a 28-day note's expected coupons follow from, in percent a year.
 *
 * @param accrued the overnight rate compounded over the days run in the current period
 * @param reference the last fixing, taken to hold from now on
 */
public record OvernightRates(BigDecimal accrued, BigDecimal reference) {

    /** The current coupon on 100, with {@code left} days to go. */
    BigDecimal firstCoupon(int elapsed, int left) {
        return Decimals.simpleGrowth(accrued, elapsed)
                .multiply(Decimals.simpleGrowth(reference, 1).pow(left, PRECISE))
                .subtract(ONE)
                .movePointRight(2);
    }

    /** The annual rate of a later coupon. */
    BigDecimal laterRate() {
        return Decimals.simpleRate(Decimals.simpleGrowth(reference, 1).pow(28, PRECISE), 28);
    }

    Formula laterRateFormula() {
        return Formula.of("((1 + {0} / 36000)^28 − 1) × 36000 / 28", reference);
    }

    /** One plus a day's discount rate. */
    double dailyGrowth(double spread) {
        return 1 + (reference.doubleValue() + spread) / 36000;
    }
}
