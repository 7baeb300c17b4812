package org.redito.argentina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Tables;
import org.redito.core.Working;
import org.redito.rates.Bundle;
import org.redito.testing.Calc;
import org.redito.testing.Figures;
import org.redito.testing.Outside;

class TimTest {
    private static final String DAY =
            "signatureLoanRate=40&signatureLoanAmount=300&personalLoanRate=70&personalLoanAmount=100&dayBeforeCer=100&previousTim=1000";

    @ParameterizedTest
    @CsvSource({"30, 100.1", "30, 100.3", "300, 100.1", "30, 99.9"})
    void oneDayFollowsTheAnnex(double deposit, double cer) {
        double average = (deposit * 30 / 365 + (40 * 30.41666 / 365 * 300 + 70 * 30.41666 / 365 * 100) / 400) / 2;
        double floor = (Math.pow(cer / 100 * Math.pow(0.97, 1 / 365.0), 30) - 1) * 100;
        double ceiling = (Math.pow(cer / 100 * Math.pow(1.03, 1 / 365.0), 30) - 1) * 100;
        double applicable = Math.round(Math.max(floor, Math.min(ceiling, average)) * 100) / 100.0;
        JsonNode result = Calc.run("ar/tim-rate", DAY + "&depositRate=" + deposit + "&surveyDayCer=" + cer);
        assertThat(result.path("average").asDouble()).isCloseTo(average, within(5e-7));
        assertThat(result.path("floor").asDouble()).isCloseTo(floor, within(5e-7));
        assertThat(result.path("ceiling").asDouble()).isCloseTo(ceiling, within(5e-7));
        assertThat(result.path("applicable").asDouble()).isEqualTo(applicable);
        assertThat(result.path("tim").asDouble())
                .isCloseTo(1100 * Math.pow(1 + applicable / 100, 1 / 30.0) - 100, within(5e-5));
    }

    @Test
    void everyPublishedDayIsInsideTheBand() {
        Tables reference = Outside.referenceTables();
        NavigableMap<LocalDate, BigDecimal> tim =
                Figures.bundled("ar-tim").subMap(date("2002-02-19"), true, date("2026-02-19"), true);
        TimSeries.Audit audit = TimSeries.audit(
                Series.of("ar-tim", tim, Origin.PUBLISHED),
                reference.series("ar-cer"),
                Figures.table(Outside.shared("rates/reference/ar-plazo-fijo-30.csv"))
                        .navigableKeySet());
        assertThat(audit).isEqualTo(new TimSeries.Audit(8766, 7623, List.of()));
    }

    @Test
    void twoStretchesThatMeetAccrueWhatTheWholeDoes() {
        Random random = new Random(2);
        Working working = new Working(Bundle.TABLES);
        BigDecimal capital = dec("1000000");
        for (int round = 0; round < 500; round++) {
            List<LocalDate> days = random.ints(0, 12_000)
                    .distinct()
                    .limit(3)
                    .sorted()
                    .mapToObj(BcraAccrual.TIM_BASE_DAY::plusDays)
                    .toList();
            BigDecimal first =
                    BcraAccrual.TIM.accrual(days.get(0), days.get(1), working).interestOn(capital, 20);
            BigDecimal second =
                    BcraAccrual.TIM.accrual(days.get(1), days.get(2), working).interestOn(capital.add(first), 20);
            assertThat(first.add(second))
                    .isCloseTo(
                            BcraAccrual.TIM
                                    .accrual(days.get(0), days.get(2), working)
                                    .interestOn(capital, 20),
                            within(dec("1e-15")));
        }
    }

    @Test
    void thePassiveRateTakesTheSameFormula() {
        String query = "amount=1000&from=2010-01-02&to=2010-12-31&rateType=pasiva-justicia";
        assertThat(Calc.missing("ar/debt", query))
                .containsExactly("ar-pasiva-justicia 2010-01-01", "ar-pasiva-justicia 2010-12-31");
        assertThat(Calc.text(
                        "ar/debt",
                        query + "&value.ar-pasiva-justicia.2010-01-01=100&value.ar-pasiva-justicia.2010-12-31=150",
                        "interest"))
                .isEqualTo("250.00");
    }

    @Test
    void theSeriesHasAFirstDayAndCanFall() {
        assertThat(Calc.faults("ar/debt", "amount=1&from=1993-06-02&to=2000-01-01"))
                .singleElement()
                .asString()
                .contains("from", "1993-06-03");
        assertThat(Calc.warnings(Calc.run("ar/debt", "amount=1000000&from=2001-12-30&to=2002-01-03")))
                .containsExactly("negative-interest");
    }

    @Test
    void theSpliceUndoesEachMonthsInflation() {
        Map<YearMonth, BigDecimal> index = Map.of(
                YearMonth.of(2001, 11),
                dec("100"),
                YearMonth.of(2001, 12),
                dec("102"),
                YearMonth.of(2002, 1),
                dec("105"));
        SortedMap<LocalDate, BigDecimal> cer = CerSplice.backwards(index);
        double endOfJanuary = Math.pow(102 / 105.0, 2 / 28.0);
        assertThat(cer.get(date("2002-01-31")).doubleValue()).isCloseTo(endOfJanuary, within(1e-14));
        assertThat(cer.get(date("2001-12-31")).doubleValue()).isCloseTo(endOfJanuary / 1.02, within(1e-14));
        assertThat(cer.firstKey()).isEqualTo(date("2001-12-31"));
    }
}
