package org.redito.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Figures.date;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.testing.Figures;

class SeriesTest {
    private final Series series = Figures.series("s", "2020-01-01=1", "2020-01-02=2", "2020-01-10=3");

    @Test
    void aGapIsNeverFilled() {
        LocalDate inGap = date("2020-01-05");
        assertThat(series.on(inGap)).isEmpty();
        assertThat(series.before(inGap).map(Source::date)).contains(date("2020-01-02"));
        assertThat(series.after(inGap).map(Source::date)).contains(date("2020-01-10"));
        assertThat(series.before(date("2020-01-01"))).isEmpty();
        assertThat(series.after(date("2020-01-10"))).isEmpty();
        assertThat(series.between(date("2020-01-10"), date("2020-01-01"))).isEmpty();
    }

    @Test
    void anOverlayAgreesWithAMap() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            SortedMap<LocalDate, BigDecimal> under = randomTable(random);
            SortedMap<LocalDate, BigDecimal> over = randomTable(random);
            Series merged = Series.of("s", under, Origin.COMPUTED).overlaidWith(Series.of("s", over, Origin.TYPED));
            under.putAll(over);
            assertThat(merged.points())
                    .containsExactlyElementsOf(under.entrySet().stream()
                            .map(point -> new Source(
                                    "s",
                                    point.getKey(),
                                    point.getValue(),
                                    over.containsKey(point.getKey()) ? Origin.TYPED : Origin.COMPUTED))
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "806.433272436668, 806.4333, true",
        "806.433272436668, 806.4332, false",
        "6.2600, 6.26, true",
        "6.25, 6.26, false"
    })
    void copiesAgreeAtTheCoarserScale(BigDecimal one, BigDecimal other, boolean agree) {
        assertThat(Decimals.agree(one, other)).isEqualTo(agree);
    }

    private static SortedMap<LocalDate, BigDecimal> randomTable(Random random) {
        SortedMap<LocalDate, BigDecimal> table = new TreeMap<>();
        random.ints(random.nextInt(8), 0, 12)
                .forEach(day -> table.put(LocalDate.ofEpochDay(day), BigDecimal.valueOf(random.nextInt(100))));
        return table;
    }
}
