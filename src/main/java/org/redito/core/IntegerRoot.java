package org.redito.core;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The n-th root by Newton's method in binary fixed point. big-math rounds in decimal at every product, which for the
 * 5,000 rates of the largest settlement took a third of the time.
 */
final class IntegerRoot {
    /** 77 decimal digits, for the 50 that are kept. */
    private static final int BITS = 256;

    private static final BigInteger UNIT = BigInteger.ONE.shiftLeft(BITS);
    private static final BigDecimal DECIMAL_UNIT = new BigDecimal(UNIT);
    /** Each step doubles the 15 digits that a double starts with, less the digits of the degree. */
    private static final int STEPS = 3;

    private IntegerRoot() {}

    /** To {@link Decimals#PRECISE}, for a positive base. */
    static BigDecimal of(BigDecimal base, int degree) {
        double rough = base.doubleValue();
        if (rough < 1e-6 || rough > 1e6 || degree < 1) {
            // Fixed point has too few digits for such a number.
            return BigDecimalMath.root(base, BigDecimal.valueOf(degree), Decimals.PRECISE);
        }
        BigInteger target = base.multiply(DECIMAL_UNIT).toBigInteger();
        BigInteger root = new BigDecimal(Math.pow(rough, 1.0 / degree))
                .multiply(DECIMAL_UNIT)
                .toBigInteger();
        for (int step = 0; step < STEPS; step++) {
            BigInteger quotient = target.shiftLeft(BITS).divide(power(root, degree - 1));
            root = root.add(quotient.subtract(root).divide(BigInteger.valueOf(degree)));
        }
        return new BigDecimal(root).divide(DECIMAL_UNIT, Decimals.PRECISE);
    }

    private static BigInteger power(BigInteger base, int exponent) {
        BigInteger result = UNIT;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = result.multiply(result).shiftRight(BITS);
            if ((exponent & bit) != 0) {
                result = result.multiply(base).shiftRight(BITS);
            }
        }
        return result;
    }
}
