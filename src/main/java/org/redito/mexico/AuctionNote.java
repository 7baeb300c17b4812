package org.redito.mexico;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/**
 * A 28-day note as Banco de México's example values it: flat periods and rounded rates. The rounding makes the price
 * a step function of the spread, so a price does not lead back to one spread.
 */
public record AuctionNote(CouponDates dates, OvernightRates rates) implements Bond {

    @Override
    public BigDecimal accruedRate() {
        return rates.accrued();
    }

    @Override
    public double coupon(int period) {
        return couponRate(period).doubleValue() * 28 / 360;
    }

    @Override
    public double dirtyPrice(double spread) {
        return ClosedForm.dirtyPrice(
                dates, coupon(1), coupon(2), periodRate(spread).doubleValue() / 100);
    }

    /** Of the smooth curve that the steps follow. */
    @Override
    public Risk risk(double spread) {
        return riskOfFlows(period -> 28 * ClosedForm.periodsTo(dates, period), rates.dailyGrowth(spread), 1 / 360.0);
    }

    @Override
    public void explain(BigDecimal spread, Working working) {
        BigDecimal rate = periodRate(spread.doubleValue());
        working.step(
                "first-rate",
                Formula.of(
                        "((1 + {0} × {1} / 36000) × (1 + {2} / 36000)^(28 − {1}) − 1) × 36000 / 28",
                        rates.accrued(), dates.elapsed(), rates.reference()),
                percent(couponRate(1)));
        working.step("later-rate", rates.laterRateFormula(), percent(couponRate(2)));
        working.step(
                "period-rate",
                Formula.of("((1 + ({0} + {1}) / 36000)^28 − 1) × 100", rates.reference(), spread),
                percent(rate));
        ClosedForm.explain(this, spread.doubleValue(), rate.doubleValue() / 100, working);
    }

    private BigDecimal couponRate(int period) {
        return period == 1
                ? rates.firstCoupon(dates.elapsed(), 28 - dates.elapsed())
                        .multiply(BigDecimal.valueOf(360))
                        .divide(BigDecimal.valueOf(28), 2, HALF_UP)
                : Decimals.round(rates.laterRate(), 2);
    }

    /** In percent at 2 decimals, which is the fraction at 4. */
    private BigDecimal periodRate(double spread) {
        BigDecimal daily = Decimals.simpleGrowth(rates.reference().add(BigDecimal.valueOf(spread)), 1);
        return Decimals.round(daily.pow(28, PRECISE).subtract(ONE).movePointRight(2), 2);
    }
}
