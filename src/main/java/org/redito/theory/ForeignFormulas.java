package org.redito.theory;

import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/** The two short formulas of chapter 4 of the thesis. Prices are per 100 of face value; results have 6 decimals. */
public final class ForeignFormulas {
    private ForeignFormulas() {}

    /** A US Treasury bill's price from its bank discount rate. */
    public static BigDecimal treasuryBillPrice(BigDecimal discountRate, int days, Working working) {
        BigDecimal discount =
                discountRate.multiply(BigDecimal.valueOf(days)).divide(BigDecimal.valueOf(360), 6, HALF_UP);
        BigDecimal price = HUNDRED.subtract(discount);
        if (price.signum() <= 0) {
            throw InvalidInputException.of("discountRate", "error.no-positive-price");
        }
        working.step("bill-discount", Formula.of("{0} × {1} / 360", days, discountRate), number(discount));
        working.step("bill-price", Formula.of("100 − {0}", discount), number(price));
        return price;
    }

    /** A Japanese government bond's simple yield, in percent. */
    public static BigDecimal japaneseYield(BigDecimal price, BigDecimal coupon, BigDecimal years, Working working) {
        BigDecimal rate = HUNDRED.subtract(price)
                .add(coupon.multiply(years))
                .movePointRight(2)
                .divide(price.multiply(years), 6, HALF_UP);
        working.step(
                "simple-yield",
                Formula.of("100 × ((100 − {0}) / {1} + {2}) / {0}", price, years, coupon),
                percent(rate));
        return rate;
    }
}
