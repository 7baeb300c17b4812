package org.redito.mexico;

import static org.redito.core.Value.count;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** The price of a bond with equal periods: a first coupon, an annuity of the later ones, and the face value. */
final class ClosedForm {
    private ClosedForm() {}

    static double dirtyPrice(CouponDates dates, double firstCoupon, double laterCoupon, double periodRate) {
        int later = dates.remaining() - 1;
        double force = Math.log1p(periodRate);
        double lost = -Math.expm1(-later * force);
        double annuity = periodRate == 0 ? later : lost / periodRate;
        return (firstCoupon + laterCoupon * annuity + 100 * (1 - lost)) * Math.exp(-force * periodsTo(dates, 1));
    }

    static double periodsTo(CouponDates dates, int period) {
        return period - (double) dates.elapsed() / dates.periodDays();
    }

    static void explain(Bond bond, double quote, double periodRate, Working working) {
        CouponDates dates = bond.dates();
        String annuity = periodRate == 0 ? "{1} × {3}" : "{1} × (1 − (1 + {2})^−{3}) / {2}";
        Formula formula = Formula.of(
                "({0} + " + annuity + " + 100 × (1 + {2})^−{3}) / (1 + {2})^(1 − {4} / {5})",
                shown(bond.coupon(1)),
                shown(bond.coupon(2)),
                shown(periodRate),
                dates.remaining() - 1,
                dates.elapsed(),
                dates.periodDays());
        working.step(
                "bond-value", formula, number(Decimals.round(bond.dirtyPrice(quote), 8)), count(dates.remaining()));
    }

    /** Enough decimals to repeat the price from the printed working. */
    static BigDecimal shown(double figure) {
        return Decimals.withAtLeast(2, Decimals.round(figure, 12));
    }
}
