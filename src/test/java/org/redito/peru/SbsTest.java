package org.redito.peru;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.core.Accrual;
import org.redito.core.Currency;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.core.Tables;
import org.redito.core.Working;
import org.redito.rates.Bundle;
import org.redito.testing.Calc;
import org.redito.testing.Figures;
import org.redito.testing.Outside;

class SbsTest {
    private static final String DEBT = "pe/debt";

    @ParameterizedTest
    @CsvSource({
        "legal-efectiva, 18350, 1999-08-15, 2005-03-24, 7081.09, 25431.09, 3.77861 5.23674",
        "legal-efectiva, 18350, 1992-06-16, 2005-03-24, 102286.34, 120636.34, 1.00000 5.23674 5.50261 6.90796",
        "legal-laboral, 4250, 2002-02-08, 2005-06-14, 414.08, 4664.08, 1.48952 1.58695"
    })
    void theMethodologysDebts(
            String rate, String amount, String due, String paid, String interest, String total, String factors) {
        JsonNode result =
                Calc.run(DEBT, "rateType=" + rate + "&amount=" + amount + "&dueDate=" + due + "&paymentDate=" + paid);
        assertThat(result.path("interest").asText()).isEqualTo(interest);
        assertThat(result.path("total").asText()).isEqualTo(total);
        assertThat(String.join(" ", result.path("sources").findValuesAsText("value")))
                .isEqualTo(factors);
    }

    @Test
    void theTwoLegsOfExampleTwo() {
        JsonNode result =
                Calc.run(DEBT, "rateType=legal-efectiva&amount=18350&dueDate=1992-06-16&paymentDate=2005-03-24");
        assertThat(result.at("/steps/0/result").asText()).isEqualTo("4686.53466");
        SbsAccrual rule = new SbsAccrual(
                SbsRate.LEGAL_EFECTIVA, Currency.PEN, SbsAccrual.Through.DAY_BEFORE_PAYMENT, SbsRate.TAMN);
        Accrual second = rule.accrual(date("1992-09-15"), date("2005-03-23"), new Working(Bundle.TABLES));
        assertThat(second.interestOn(dec("23036.53466"), 5)).isEqualTo(dec("97599.80786"));
    }

    @ParameterizedTest
    @CsvSource({"legal-efectiva, 5.21714273, 5.21750339, 5.21750", "legal-laboral, 1.57733869, 1.57740782, 1.57741"})
    void theMethodologysFactorsWithItsMisprintsCorrected(
            String rate, String previous, String expected, String published) {
        JsonNode result = Calc.run("pe/factor", "rate=2.52&previousFactor=" + previous + "&rateType=" + rate);
        assertThat(result.path("dailyFactor").asText()).isEqualTo("0.00006913");
        assertThat(result.path("accumulatedFactor").asText()).isEqualTo(expected);
        assertThat(result.path("roundedFactor").asText()).isEqualTo(published);
    }

    @ParameterizedTest
    @CsvSource({
        "legal-efectiva, '', pe-legal-efectiva-pen, 250.00",
        "legal-efectiva, USD, pe-legal-efectiva-usd, 250.00",
        "legal-laboral, PEN, pe-legal-laboral-pen, 500.00",
        "legal-laboral, USD, pe-legal-laboral-usd, 500.00",
        "tamn, '', pe-tamn, 250.00",
        "tamn-1, '', pe-tamn-1, 250.00",
        "tamn-2, PEN, pe-tamn-2, 250.00",
        "tamex, '', pe-tamex, 250.00",
        "pasiva-360, '', pe-pasiva-360, 250.00",
        "depositos-judiciales, '', pe-depositos-judiciales-pen, 250.00",
        "depositos-judiciales, USD, pe-depositos-judiciales-usd, 250.00"
    })
    void everyRateAsksForItsOwnFactorsAndTakesThemTyped(String rate, String currency, String series, String interest) {
        String query =
                "amount=1000&dueDate=2010-01-01&paymentDate=2011-01-01&rateType=" + rate + "&currency=" + currency;
        assertThat(Calc.missing(DEBT, query)).containsExactly(series + " 2010-01-01", series + " 2010-12-31");
        JsonNode result =
                Calc.run(DEBT, query + "&value." + series + ".2010-01-01=2&value." + series + ".2010-12-31=2.5");
        assertThat(result.path("interest").asText()).isEqualTo(interest);
        assertThat(result.path("sources").findValuesAsText("origin")).containsExactly("typed", "typed");
        assertThat(Calc.warnings(result)).contains("typed-values");
    }

    /** The factor was about 7.5 in early 2019. */
    @ParameterizedTest
    @CsvSource({"7.48000, 7.66000, false", "2.35, 2.41, true", "0.00006, 0.00007, true", "7.48000, 766000, true"})
    void aFigureFromTheWrongColumnIsDoubted(String start, String end, boolean doubted) {
        JsonNode result = Calc.run(
                DEBT,
                "amount=1000&dueDate=2019-01-10&paymentDate=2020-01-10&rateType=legal-efectiva"
                        + "&value.pe-legal-efectiva-pen.2019-01-10=" + start
                        + "&value.pe-legal-efectiva-pen.2020-01-09=" + end);
        assertThat(Calc.warnings(result).contains("typed-implausible")).isEqualTo(doubted);
    }

    @Test
    void oldDebtsTakeTheEarlierRate() {
        String query = "rateType=legal-efectiva&amount=100&dueDate=1991-05-02&paymentDate=";
        assertThat(Calc.missing(DEBT, query + "2013-12-02&currency=USD"))
                .containsExactly("pe-tamex 1991-05-02", "pe-tamex 1992-09-15");
        assertThat(Calc.missing(DEBT, query + "2013-12-02&rateBefore1992=tamn-2"))
                .containsExactly("pe-tamn-2 1991-05-02", "pe-tamn-2 1992-09-15");
        assertThat(Calc.missing(DEBT, query + "1992-06-17")).containsExactly("pe-tamn 1991-05-02");
    }

    @Test
    void refusalsSayWhy() {
        assertThat(Calc.faults(DEBT, "rateType=tamn&amount=1&dueDate=1991-03-31&paymentDate=2000-01-01"))
                .singleElement()
                .asString()
                .contains("dueDate", "1991-04-01");
        assertThat(Calc.faults(DEBT, "rateType=legal-laboral&amount=1&dueDate=1992-12-02&paymentDate=2000-01-01"))
                .singleElement()
                .asString()
                .contains("25920");
        assertThat(Calc.faults(DEBT, "rateType=tamex&currency=PEN&amount=0&dueDate=2000-01-02&paymentDate=2000-01-01"))
                .extracting(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactly("amount", "currency", "paymentDate");
    }

    @Test
    void aTypedValueWinsAndIsComparedWithTheTable() {
        JsonNode result = Calc.run(
                DEBT,
                "rateType=legal-efectiva&amount=100&dueDate=1999-08-15&paymentDate=2005-03-24"
                        + "&value.pe-legal-efectiva-pen.1999-08-15=10.47348&value.pe-legal-efectiva-pen.2000-01-01=4");
        assertThat(result.path("interest").asText()).isEqualTo("-50.00");
        assertThat(Calc.warnings(result)).contains("factor-falls", "typed-values", "typed-differs", "typed-unused");
    }

    @Test
    void weekendsKeepFridaysRateAndAWeekdayWithoutOneStopsTheChain() {
        Source thursday = new Source("f", date("2005-01-27"), dec("1.00000"), Origin.PUBLISHED);
        Series rates = Figures.series("r", "2005-01-28=2.52", "2005-02-01=2.52");
        assertThat(SbsFactors.chain(thursday, date("2005-12-31"), rates, false))
                .containsExactly(
                        Map.entry(date("2005-01-28"), dec("1.00007")),
                        Map.entry(date("2005-01-29"), dec("1.00014")),
                        Map.entry(date("2005-01-30"), dec("1.00021")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pen", "usd"})
    void chainedLabourFactorsStayWithinTheLastDigit(String currency) {
        Tables reference = Outside.referenceTables();
        Series published = reference.series("pe-legal-laboral-" + currency);
        List<BigDecimal> errors = new ArrayList<>();
        for (Source anchor : published.points()) {
            SbsFactors.chain(anchor, date("2026-12-31"), reference.series("pe-legal-rate-" + currency), false)
                    .forEach((day, chained) -> published
                            .on(day)
                            .ifPresent(known ->
                                    errors.add(chained.subtract(known.value()).abs())));
        }
        assertThat(errors).hasSizeGreaterThan(1000);
        assertThat(Collections.max(errors)).isLessThanOrEqualTo(dec("0.00001"));
    }
}
