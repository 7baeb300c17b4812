package org.redito.argentina;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redito.testing.Calc;
import org.redito.testing.Figures;
import org.redito.testing.Outside;

class TecTest {
    private static final String LOAN = "ar/tec-loan";

    @Test
    void theMethodologysExample() {
        assertThat(Calc.text(
                        "ar/tec",
                        "surveyRate=15.65&depositInsurance=0.18&reserveRequirement=12.93&reserveYield=0&spread=3.90",
                        "loanRate"))
                .isEqualTo("22.08");
        JsonNode result = Calc.run("ar/tec-loan-rate", "installmentMonth=2013-11&spread=3.90&chargedRate=23");
        assertThat(Stream.of("referenceMonth", "tec", "loanRate", "rateDifference")
                        .map(field -> result.path(field).asText()))
                .containsExactly("2013-09", "18.18", "22.08", "0.92");
    }

    @Test
    void theUsualParametersGiveEightyFiveOfTheNinetyNineMonths() {
        NavigableMap<LocalDate, BigDecimal> surveys = Figures.bundled("ar-tec-survey");
        List<LocalDate> others = Figures.bundled("ar-tec").entrySet().stream()
                .filter(month -> TecFormula.USUAL
                                .apply(surveys.get(month.getKey()))
                                .subtract(month.getValue())
                                .abs()
                                .compareTo(dec("0.01"))
                        > 0)
                .map(Map.Entry::getKey)
                .toList();
        assertThat(surveys).hasSize(99);
        assertThat(others)
                .hasSize(14)
                .allMatch(month -> month.isBefore(date("2008-11-01"))
                        || month.getYear() == 2016
                        || month.equals(date("2009-05-01")));
        assertThat(TecFormula.USUAL.apply(surveys.get(date("2009-05-01")))).isEqualTo(dec("13.93"));
    }

    @Test
    void everyRowOfThePrintedTableIsServed() throws IOException {
        List<MatchResult> rows = Pattern.compile("(\\w{3}-\\d\\d)\\t(\\d+),(\\d+)%\\t(\\d+),(\\d+)%")
                .matcher(Files.readString(Outside.shared("methodologies/tec.txt")))
                .results()
                .toList();
        assertThat(rows).hasSize(99);
        for (int i = 0; i < rows.size(); i++) {
            MatchResult row = rows.get(i);
            YearMonth month = YearMonth.of(2008, 1).plusMonths(i);
            assertThat(Calc.text("ar/tec-loan-rate", "spread=0&installmentMonth=" + month.plusMonths(2), "tec"))
                    .isEqualTo(row.group(4) + "." + row.group(5));
            assertThat(Figures.bundled("ar-tec-survey"))
                    .containsEntry(month.atDay(1), dec(row.group(2) + "." + row.group(3)));
        }
    }

    @Test
    void theTableWinsAndAnAssumptionShows() {
        JsonNode may = Calc.run("ar/tec-loan-rate", "installmentMonth=2009-07&spread=0&assumedTec=50");
        assertThat(may.path("tec").asText()).isEqualTo("12.13");
        assertThat(Calc.warnings(may)).containsExactly("tec-may-2009", "assumed-tec-unused");
        String loan = "principal=1000&firstInstallmentMonth=2016-05&installments=3&spread=0";
        assertThat(Calc.missing(LOAN, loan)).containsExactly("ar-tec 2016-04-01", "ar-tec 2016-05-01");
        JsonNode assumed = Calc.run(LOAN, loan + "&assumedTec=24");
        assertThat(assumed.path("rows").findValuesAsText("loanRate")).containsExactly("32.29", "24.00", "24.00");
        assertThat(assumed.path("rows").findValuesAsText("basis")).containsExactly("assumed", "assumed");
        assertThat(assumed.path("sources").findValuesAsText("origin")).containsExactly("published", "typed", "typed");
    }

    @Test
    void aGermanLoanWithVatWorkedByHand() {
        JsonNode result = Calc.run(
                LOAN,
                "principal=1000&firstInstallmentMonth=2030-01&installments=3&spread=2&assumedTec=10&system=german&vat=21&chargedMonth=2030-02&chargedRate=18");
        JsonNode rows = result.path("rows");
        assertThat(rows.findValuesAsText("principal")).containsExactly("333.33", "333.33", "333.34");
        assertThat(rows.findValuesAsText("interest")).containsExactly("10.00", "6.67", "3.33");
        assertThat(rows.findValuesAsText("vat")).containsExactly("2.10", "1.40", "0.70");
        assertThat(rows.findValuesAsText("installment")).containsExactly("345.43", "341.40", "337.37");
        assertThat(result.path("interestDifference").asText()).isEqualTo("3.33");
        assertThat(result.path("effectiveAnnualCost").asDouble())
                .isCloseTo((Math.pow(1.0121, 12) - 1) * 100, within(0.02));
    }

    @Test
    void everyScheduleRepaysItsPrincipal() {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            BigDecimal principal = BigDecimal.valueOf(1 + random.nextInt(round % 2 == 0 ? 500 : 1_000_000_000), 2);
            JsonNode rows = Calc.run(
                            LOAN,
                            "principal=" + principal + "&firstInstallmentMonth=2012-01&installments="
                                    + (1 + random.nextInt(600)) + "&spread=0&assumedTec=" + random.nextInt(3) * 20
                                    + "&system=" + (random.nextBoolean() ? "french" : "german"))
                    .path("rows");
            assertThat(rows.valueStream()
                            .map(row -> Calc.decimal(row, "principal"))
                            .reduce(ZERO, BigDecimal::add))
                    .isEqualTo(principal);
            assertThat(rows.findValuesAsText("balance"))
                    .noneMatch(balance -> balance.startsWith("-"))
                    .last()
                    .isEqualTo("0.00");
        }
    }
}
