package org.redito.core;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerRootTest {

    @Test
    void itGivesEveryDigitOfALongerRootByBigMath() {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            BigDecimal base = BigDecimal.valueOf(1 + random.nextInt(999_999_999), 3 + random.nextInt(12));
            int degree =
                    List.of(2, 12, 30, 360, 365, 2 + random.nextInt(40_000)).get(round % 6);
            BigDecimal longer = BigDecimalMath.root(base, BigDecimal.valueOf(degree), new MathContext(70));
            assertThat(IntegerRoot.of(base, degree))
                    .as("%s, %d", base, degree)
                    .isEqualByComparingTo(longer.round(Decimals.PRECISE));
        }
    }

    @ParameterizedTest
    @CsvSource({"1.21, 2, 1.1", "1, 365, 1", "0.001, 3, 0.1", "1e30, 10, 1000"})
    void anExactRootIsExact(BigDecimal base, int degree, BigDecimal root) {
        assertThat(IntegerRoot.of(base, degree)).isEqualByComparingTo(root);
    }
}
