package org.redito.mexico;

import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.count;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/** A zero-coupon certificate of face value 10. The price has 7 decimals; the rates are annual percentages with 4. */
public record Cetes(int days, BigDecimal price, BigDecimal yieldRate, BigDecimal discountRate, BigDecimal growth) {
    private static final BigDecimal FACE = BigDecimal.TEN;

    public static Cetes fromYield(int days, BigDecimal yieldRate, Working working) {
        Cetes cetes = of(
                days,
                Decimals.PERCENT_YEAR,
                Decimals.PERCENT_YEAR.add(yieldRate.multiply(BigDecimal.valueOf(days))),
                "yield");
        working.step("cetes-price", Formula.of("10 / (1 + {0} × {1} / 36000)", yieldRate, days), number(cetes.price));
        working.step(
                "cetes-discount",
                Formula.of("{0} / (1 + {0} × {1} / 36000)", yieldRate, days),
                percent(cetes.discountRate));
        return cetes;
    }

    public static Cetes fromDiscountRate(int days, BigDecimal discountRate, Working working) {
        Cetes cetes = of(
                days,
                Decimals.PERCENT_YEAR.subtract(discountRate.multiply(BigDecimal.valueOf(days))),
                Decimals.PERCENT_YEAR,
                "discountRate");
        working.step(
                "cetes-price", Formula.of("10 × (1 − {0} × {1} / 36000)", discountRate, days), number(cetes.price));
        working.step(
                "cetes-yield",
                Formula.of("{0} / (1 − {0} × {1} / 36000)", discountRate, days),
                percent(cetes.yieldRate));
        return cetes;
    }

    public static Cetes fromPrice(int days, BigDecimal price, Working working) {
        Cetes cetes = of(days, price, FACE, "price");
        working.step("cetes-yield", Formula.of("(10 / {0} − 1) × 36000 / {1}", price, days), percent(cetes.yieldRate));
        working.step(
                "cetes-discount", Formula.of("(1 − {0} / 10) × 36000 / {1}", price, days), percent(cetes.discountRate));
        return cetes;
    }

    /** From what is paid now for what comes back, kept as a fraction so that each figure is rounded once. */
    private static Cetes of(int days, BigDecimal paid, BigDecimal returned, String field) {
        if (paid.signum() <= 0 || returned.signum() <= 0) {
            throw InvalidInputException.of(field, "error.no-positive-price");
        }
        BigDecimal gain = returned.subtract(paid).multiply(Decimals.PERCENT_YEAR);
        BigDecimal term = BigDecimal.valueOf(days);
        return new Cetes(
                days,
                FACE.multiply(paid).divide(returned, 7, HALF_UP),
                gain.divide(paid.multiply(term), 4, HALF_UP),
                gain.divide(returned.multiply(term), 4, HALF_UP),
                returned.divide(paid, PRECISE));
    }

    /** The simple rate for another term that earns as much as reinvesting at this yield. */
    public BigDecimal equivalentRate(int otherDays, Working working) {
        if (Math.log(growth.doubleValue()) * otherDays / days > 20) {
            throw InvalidInputException.of("equivalentDays", "error.result-too-large");
        }
        BigDecimal rate = Decimals.round(Decimals.simpleRate(Decimals.power(growth, otherDays, days), otherDays), 4);
        BigDecimal exactYield = Decimals.withAtLeast(4, Decimals.round(Decimals.simpleRate(growth, days), 10));
        working.step(
                "cetes-equivalent",
                Formula.of("((1 + {0} × {1} / 36000)^({2} / {1}) − 1) × 36000 / {2}", exactYield, days, otherDays),
                percent(rate),
                count(otherDays));
        return rate;
    }
}
