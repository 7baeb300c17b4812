package org.redito.mexico;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.core.Value.count;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** A 28-day note as price vendors value it: real coupon dates, and each flow discounted day by day. */
public final class MarketNote implements Bond {
    private final CouponDates dates;
    private final OvernightRates rates;
    private final double[] coupons;
    private final int[] daysTo;

    public MarketNote(CouponDates dates, OvernightRates rates) {
        this.dates = dates;
        this.rates = rates;
        coupons = new double[dates.remaining() + 1];
        daysTo = new int[dates.remaining() + 1];
        double laterRate = rates.laterRate().doubleValue();
        for (int period = 1; period <= dates.remaining(); period++) {
            daysTo[period] = (int) DAYS.between(dates.settlement(), dates.date(period));
            coupons[period] = period == 1
                    ? rates.firstCoupon(dates.elapsed(), daysTo[1]).doubleValue()
                    : laterRate * dates.length(period) / 360;
        }
    }

    @Override
    public CouponDates dates() {
        return dates;
    }

    @Override
    public BigDecimal accruedRate() {
        return rates.accrued();
    }

    @Override
    public double coupon(int period) {
        return coupons[period];
    }

    @Override
    public double dirtyPrice(double spread) {
        double force = Math.log1p((rates.reference().doubleValue() + spread) / 36000);
        double price = 100 * Math.exp(-force * daysTo[dates.remaining()]);
        for (int period = 1; period <= dates.remaining(); period++) {
            price += coupons[period] * Math.exp(-force * daysTo[period]);
        }
        return price;
    }

    @Override
    public Risk risk(double spread) {
        return riskOfFlows(period -> daysTo[period], rates.dailyGrowth(spread), 1 / 360.0);
    }

    @Override
    public void explain(BigDecimal spread, Working working) {
        int last = dates.remaining();
        BigDecimal first = ClosedForm.shown(coupon(1));
        working.step(
                "first-coupon",
                Formula.of(
                        "100 × ((1 + {0} × {1} / 36000) × (1 + {2} / 36000)^{3} − 1)",
                        rates.accrued(), dates.elapsed(), rates.reference(), daysTo[1]),
                number(first));
        working.step("later-rate", rates.laterRateFormula(), percent(Decimals.round(rates.laterRate(), 10)));
        String discount = " / (1 + ({0} + {1}) / 36000)^";
        String lastFlow = "({4} + 100)" + discount + "{5}";
        String sum = last == 1 ? lastFlow : "{2}" + discount + "{3} + " + (last > 2 ? "… + " : "") + lastFlow;
        working.step(
                "bond-value",
                Formula.of(
                        sum, rates.reference(), spread, first, daysTo[1], ClosedForm.shown(coupon(last)), daysTo[last]),
                number(Decimals.round(dirtyPrice(spread.doubleValue()), 8)),
                count(last));
    }
}
