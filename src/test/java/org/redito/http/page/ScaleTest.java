package org.redito.http.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.core.Value;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({
        "0, 24248.37, 30000 20000 10000 0",
        "8.2712, 8.2984, 8.30 8.29 8.28 8.27",
        "-3.5, 7, 10 5 0 -5",
        "5, 5, 6 4",
        "0, 0, 0.5 0.0"
    })
    void itsMarksAreRoundAndTakeInBothEnds(BigDecimal low, BigDecimal high, String marks) {
        assertThat(Scale.covering(low, high).marks(Value.number(low)).stream()
                        .map(mark -> mark.asNumber().orElseThrow().toPlainString())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(marks);
    }
}
