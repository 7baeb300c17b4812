package org.redito.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Companion;
import org.redito.calculators.model.InputReader;
import org.redito.calculators.model.Inquiry;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.Outcome;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.calculators.model.Verdict;
import org.redito.rates.Bundle;
import org.redito.testing.Calc;
import org.redito.wording.Language;

class VerdictTest {
    /** 3 % a month is 10 pesos a day on 10,000, so thirty days come to 10,300.00. */
    private static final String NOTE = "amount=10000&dueDate=2026-04-01&paymentDate=2026-05-01"
            + "&rateType=agreed&rate=3&rateBasis=monthly-simple&yearDays=360";

    private static final String ESTIMATED_IN_PERU =
            "amount=90000&dueDate=2019-03-12&paymentDate=2023-08-09&rateType=legal-laboral";
    private static final String PROJECTED_IN_PERU =
            "amount=90000&dueDate=2019-03-12&paymentDate=2026-12-21&rateType=legal-laboral";
    private static final String AT_BANCO_NACION = "amount=100000&from=2025-01-01&rateType=activa-bna";

    @ParameterizedTest
    @CsvSource({
        "10300, matches, 0.00, false",
        "10301, matches, 1.00, false",
        "10299, matches, -1.00, false",
        "10301.01, over, 1.01, true",
        "10310, over, 10.00, true",
        "10290, under, -10.00, true",
        "10310.50, over, 10.50, false",
        "9000, under, -1300.00, false"
    })
    void anExactFigureJudgesTheBill(String charged, String verdict, String difference, boolean oneDay) {
        Calculation calculation = Calc.calculation("mx/debt", NOTE + "&charged=" + charged, Bundle.TABLES);
        JsonNode json = Calc.json(calculation);
        assertThat(json.path("total").asText()).isEqualTo("10300.00");
        assertThat(json.path("verdict").asText()).isEqualTo(verdict);
        assertThat(json.path("chargedDifference").asText()).isEqualTo(difference);
        assertThat(words(calculation)).contains("no fees");
        assertThat(words(calculation).contains("counting the days")).isEqualTo(oneDay);
    }

    @Test
    void withoutABillThereIsNoVerdict() {
        assertThat(Calc.run("mx/debt", NOTE).fieldNames()).toIterable().doesNotContain("verdict", "chargedDifference");
    }

    @Test
    void everyDebtSettlementAndRentAsksForTheBillAndAgreesWithItsOwnFigure() {
        for (Calculator calculator : Calculators.all()) {
            String route = calculator.description().route();
            if (route.matches(".*/(debt|settlement|rent)")) {
                String example = calculator.description().examples().get(0);
                BigDecimal figure = figureOf(Calc.calculation(route, example, Bundle.TABLES));
                assertThat(Calc.text(route, example + "&charged=" + figure, "verdict"))
                        .as(route)
                        .isEqualTo("matches");
            }
        }
    }

    @Test
    void anEstimateJudgesOnlyOutsideItsMargin() {
        BigDecimal margin = marginOf(ESTIMATED_IN_PERU);
        assertThat(margin).isGreaterThan(BigDecimal.ONE);
        BigDecimal outside = margin.add(new BigDecimal("0.01"));
        assertThat(verdictOff("pe/debt", ESTIMATED_IN_PERU, BigDecimal.ZERO)).isEqualTo(Verdict.Kind.UNCERTAIN);
        assertThat(verdictOff("pe/debt", ESTIMATED_IN_PERU, margin)).isEqualTo(Verdict.Kind.UNCERTAIN);
        assertThat(verdictOff("pe/debt", ESTIMATED_IN_PERU, outside)).isEqualTo(Verdict.Kind.OVER);
        assertThat(verdictOff("pe/debt", ESTIMATED_IN_PERU, outside.negate())).isEqualTo(Verdict.Kind.UNDER);
    }

    @Test
    void aProjectionAccusesOnlyWhereNoLikelyChangeOfRateCouldExplainTheBill() {
        BigDecimal margin = marginOf(PROJECTED_IN_PERU);
        assertThat(verdictOff("pe/debt", PROJECTED_IN_PERU, margin.add(margin))).isEqualTo(Verdict.Kind.UNCERTAIN);
        assertThat(verdictOff("pe/debt", PROJECTED_IN_PERU, new BigDecimal(2000)))
                .isEqualTo(Verdict.Kind.OVER);
    }

    @ParameterizedTest
    @CsvSource({
        "ar/debt, amount=100000&from=2026-01-01&to=2027-01-15, official values",
        "ar/debt, " + AT_BANCO_NACION + "&to=2025-06-30, that the creditor used",
        "ar/rent, amount=500000&start=2025-12-01&everyMonths=3&index=ipc&until=2026-12-21, official values",
        "ar/rent, amount=500000&start=2025-12-01&everyMonths=3&index=ipc&until=2026-12-21&value.ar-ipc.2026-11-01=2%,"
                + " rounded change"
    })
    void aFigureWithNoMarginNeverAccusesAndSaysWhatWouldSettleIt(String route, String query, String remedy) {
        Calculation calculation = Calc.estimated(route, query + "&charged=9000000");
        JsonNode json = Calc.json(calculation);
        assertThat(json.path("verdict").asText()).isEqualTo("uncertain");
        assertThat(Calc.decimal(json, "chargedDifference").add(figureOf(calculation)))
                .isEqualByComparingTo("9000000");
        assertThat(words(calculation)).contains("which is not exact", remedy);
    }

    @ParameterizedTest
    @CsvSource({"'', uncertain", "&keepCompounding=false, over", "&keepCompounding=true, over"})
    void aChangeOfEffectiveRateAccusesOnlyOnceTheUserSaysHowItCompounds(String answer, String verdict) {
        String loan = "rateType=agreed&rate=20&rateBasis=annual-effective&paymentDate=2026-01-01&charged=90000"
                + "&debts[0].dueDate=2022-01-01&debts[0].amount=10000&stretches[0].from=2024-01-01&stretches[0].rate=21";
        assertThat(Calc.text("pe/settlement", loan + answer, "verdict")).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "rateType=sunat, uncertain",
        "rateType=agreed&rate=1&stretches[0].from=2024-03-01&stretches[0].rateType=sunat, uncertain",
        "rateType=sunat&stretches[0].from=2023-01-01&stretches[0].rate=12, under"
    })
    void taxesThatSunatWouldPayInAnotherOrderAccuseNobody(String rates, String verdict) {
        String taxes = "&paymentDate=2026-01-01&charged=1&debts[0].dueDate=2024-01-15&debts[0].amount=50000"
                + "&debts[1].dueDate=2024-02-15&debts[1].amount=50000&payments[0].date=2025-01-15&payments[0].amount=9000";
        assertThat(Calc.text("pe/settlement", rates + taxes, "verdict")).isEqualTo(verdict);
    }

    @Test
    void aRentWhoseAdjustmentIsPendingAccusesNobody() {
        String lease = "amount=500000&start=2025-12-01&everyMonths=3&index=ipc&until=2026-12-21&charged=663710";
        assertThat(Calc.text("ar/rent", lease, "verdict")).isEqualTo("uncertain");
    }

    @Test
    void aRiseThatComesTomorrowIsNotADaysInterest() {
        String lease = "amount=1000&start=2026-01-01&everyMonths=3&index=fixed&increase=10&until=2026-03-31";
        Calculation calculation = Calc.calculation("ar/rent", lease + "&charged=1100", Bundle.TABLES);
        assertThat(words(calculation)).contains("100,00 too high").doesNotContain("counting the days");
    }

    @Test
    void aMonthsRentIsNotCarriedOverAsTheBillForItsArrears() {
        String lease = "amount=1000&start=2026-01-01&everyMonths=3&index=fixed&increase=10&until=2026-03-31";
        Calculation calculation = Calc.calculation("ar/rent", lease + "&charged=1100", Bundle.TABLES);
        assertThat(calculation.result().referrals().get(0).parameters()).doesNotContainKey("charged");
    }

    @Test
    void aResultThatStopsEarlyAccusesNobodyAndItsLinkHoldsNoBill() {
        Calculation shorter = answer("ar/debt", "amount=100000&from=2026-01-01&to=2028-01-01&charged=900000")
                .calculation();
        assertThat(shorter.result().stoppedOn()).isPresent();
        assertThat(shorter.result().verdict().orElseThrow().kind()).isEqualTo(Verdict.Kind.UNCERTAIN);
        assertThat(shorter.input().has(Verdict.CHARGED)).isFalse();
    }

    @Test
    void theFigureBesideAProjectionHoldsNoBillAndIsNotCalledExactOnAReconstructedTable() {
        List<Companion> beside = answer("ar/debt", AT_BANCO_NACION + "&to=2026-12-21&charged=900000")
                .companions(LocalDate.of(2026, 12, 21));
        assertThat(beside).extracting(Companion::key).containsExactly("estimate.reconstructed-until");
        assertThat(beside.get(0).calculation().input().has(Verdict.CHARGED)).isFalse();
    }

    private static Outcome.Answered answer(String route, String query) {
        Calculator calculator = Calculators.byRoute(route).orElseThrow();
        return (Outcome.Answered) new Inquiry(
                        calculator,
                        InputReader.read(calculator, RawInput.ofExample(query), Spelling.EXACT),
                        Bundle.TABLES)
                .outcome(new Inquiry.Leeway(true, true));
    }

    private static BigDecimal marginOf(String query) {
        return Calc.estimated("pe/debt", query).estimation().margin().orElseThrow();
    }

    private static Verdict.Kind verdictOff(String route, String query, BigDecimal difference) {
        BigDecimal charged = figureOf(Calc.estimated(route, query)).add(difference);
        return Calc.estimated(route, query + "&charged=" + charged)
                .result()
                .verdict()
                .orElseThrow()
                .kind();
    }

    private static BigDecimal figureOf(Calculation calculation) {
        return calculation.result().headlineValue().asNumber().orElseThrow();
    }

    private static String words(Calculation calculation) {
        Labels labels = new Labels(calculation.description(), calculation.wordingFor(Language.EN));
        return calculation.result().verdict().orElseThrow().paragraph(labels);
    }
}
