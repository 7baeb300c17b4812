package org.redito.core;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import java.math.MathContext;

/** The decimal arithmetic that the rules share. Every rounding is half up, as the publishers' is. */
public final class Decimals {
    /** For intermediate results: far more digits than any figure that is shown. */
    public static final MathContext PRECISE = new MathContext(50, HALF_UP);

    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    /** 360 days times 100: turns an annual percentage times days into a fraction. */
    public static final BigDecimal PERCENT_YEAR = BigDecimal.valueOf(36000);

    public static final BigDecimal NO_CENTS = new BigDecimal("0.00");

    private Decimals() {}

    public static BigDecimal round(BigDecimal value, int decimals) {
        return value.setScale(decimals, HALF_UP);
    }

    public static BigDecimal round(double value, int decimals) {
        return round(BigDecimal.valueOf(value), decimals);
    }

    public static BigDecimal cents(BigDecimal value) {
        return round(value, 2);
    }

    /** The same number without trailing zeros, except those needed to show {@code decimals}. */
    public static BigDecimal withAtLeast(int decimals, BigDecimal value) {
        if (value.scale() == decimals) {
            return value;
        }
        BigDecimal shortest = value.stripTrailingZeros();
        return shortest.scale() < decimals ? shortest.setScale(decimals) : shortest;
    }

    /** Two copies of a value agree if they are equal at the coarser of their scales. */
    public static boolean agree(BigDecimal one, BigDecimal other) {
        int scale = Math.min(one.scale(), other.scale());
        return round(one, scale).compareTo(round(other, scale)) == 0;
    }

    /** {@code 1 + percent / 100}, exactly. */
    public static BigDecimal onePlusPercent(BigDecimal percent) {
        return ONE.add(percent.movePointLeft(2));
    }

    /** {@code 1 + rate × days / 36000}: simple interest on a year of 360 days. */
    public static BigDecimal simpleGrowth(BigDecimal rate, long days) {
        return PERCENT_YEAR.add(rate.multiply(BigDecimal.valueOf(days))).divide(PERCENT_YEAR, PRECISE);
    }

    /** The annual simple rate, in percent, at which 1 becomes {@code growth} in so many days. Not rounded. */
    public static BigDecimal simpleRate(BigDecimal growth, long days) {
        return growth.subtract(ONE).multiply(PERCENT_YEAR).divide(BigDecimal.valueOf(days), PRECISE);
    }

    /** {@code base ^ (numerator / denominator)} for a positive base. */
    public static BigDecimal power(BigDecimal base, int numerator, int denominator) {
        BigDecimal root = denominator == 1 ? base : IntegerRoot.of(base, denominator);
        return root.pow(numerator, PRECISE);
    }
}
