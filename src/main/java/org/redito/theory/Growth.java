package org.redito.theory;

import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.PRECISE;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.redito.core.Decimals;
import org.redito.core.InvalidInputException;

/** Powers and logarithms for the theory tools, which refuse figures too large to mean anything. */
final class Growth {
    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(700);
    private static final BigDecimal LARGEST_RESULT = new BigDecimal("1e24");
    /** Drops the last few working digits, so that an exact tie reached through a logarithm still rounds up. */
    private static final MathContext TRUSTED = new MathContext(38, HALF_UP);

    private Growth() {}

    static BigDecimal exp(BigDecimal exponent, String field) {
        if (exponent.abs().compareTo(LARGEST_EXPONENT) > 0) {
            throw InvalidInputException.of(field, "error.result-too-large");
        }
        return BigDecimalMath.exp(exponent.round(PRECISE), PRECISE);
    }

    /** {@code exp(−exponent)}, which is as good as zero where {@link #exp} would be too large. */
    static BigDecimal discount(BigDecimal exponent, String field) {
        return exp(exponent.min(LARGEST_EXPONENT).negate(), field);
    }

    /** An amount after growing by {@code exp(exponent)}, to the cent, or nothing when that is too large to show. */
    static Optional<BigDecimal> accumulated(BigDecimal amount, BigDecimal exponent, String field) {
        return Optional.of(exponent)
                .filter(power -> power.compareTo(LARGEST_EXPONENT) <= 0)
                .map(power -> amount.multiply(exp(power, field)))
                .filter(grown -> grown.abs().compareTo(LARGEST_RESULT) < 0)
                .map(grown -> result(grown, 2, field));
    }

    static BigDecimal log(BigDecimal positive) {
        return BigDecimalMath.log(positive.round(PRECISE), PRECISE);
    }

    static BigDecimal result(BigDecimal figure, int decimals, String field) {
        if (figure.abs().compareTo(LARGEST_RESULT) >= 0) {
            throw InvalidInputException.of(field, "error.result-too-large");
        }
        return Decimals.round(figure.round(TRUSTED), decimals);
    }

    /** An intermediate figure, for the working. */
    static BigDecimal shown(BigDecimal figure) {
        return Decimals.withAtLeast(0, Decimals.round(figure, 12));
    }
}
