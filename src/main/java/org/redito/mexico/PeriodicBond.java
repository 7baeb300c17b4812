package org.redito.mexico;

import static java.math.BigDecimal.ZERO;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import org.redito.core.Formula;
import org.redito.core.Working;

/**
 * A bond whose coupon is a simple rate over equal periods: Bonos M, Udibonos and Bondes T.
 *
 * @param accruedRate the rate of the current coupon
 * @param laterRate the rate of the later coupons
 * @param baseRate what the quote is added to: zero for a yield, the reference rate for a spread
 */
public record PeriodicBond(CouponDates dates, BigDecimal accruedRate, BigDecimal laterRate, BigDecimal baseRate)
        implements Bond {

    public static PeriodicBond fixed(CouponDates dates, BigDecimal coupon) {
        return new PeriodicBond(dates, coupon, coupon, ZERO);
    }

    @Override
    public double coupon(int period) {
        return (period == 1 ? accruedRate : laterRate).doubleValue() * dates.periodDays() / 360;
    }

    @Override
    public double dirtyPrice(double quote) {
        return ClosedForm.dirtyPrice(dates, coupon(1), coupon(2), periodRate(quote));
    }

    @Override
    public Risk risk(double quote) {
        return riskOfFlows(
                period -> ClosedForm.periodsTo(dates, period), 1 + periodRate(quote), dates.periodDays() / 360.0);
    }

    @Override
    public void explain(BigDecimal quote, Working working) {
        int days = dates.periodDays();
        double rate = periodRate(quote.doubleValue());
        working.step(
                "first-coupon", Formula.of("{0} × {1} / 360", accruedRate, days), number(ClosedForm.shown(coupon(1))));
        if (laterRate.compareTo(accruedRate) != 0) {
            working.step(
                    "later-coupons",
                    Formula.of("{0} × {1} / 360", laterRate, days),
                    number(ClosedForm.shown(coupon(2))));
        }
        working.step(
                "period-rate",
                Formula.of(
                        baseRate.signum() == 0 ? "{1} × {2} / 36000" : "({0} + {1}) × {2} / 36000",
                        baseRate,
                        quote,
                        days),
                number(ClosedForm.shown(rate)));
        ClosedForm.explain(this, quote.doubleValue(), rate, working);
    }

    private double periodRate(double quote) {
        return (baseRate.doubleValue() + quote) * dates.periodDays() / 36000;
    }
}
