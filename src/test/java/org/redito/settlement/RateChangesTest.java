package org.redito.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.RawInput;
import org.redito.http.form.Submission;
import org.redito.rates.Bundle;
import org.redito.testing.Calc;
import org.redito.testing.Forms;
import org.redito.wording.Language;

/** What the user is told where two terms meet, and the new terms' own figures. */
class RateChangesTest {
    private static final String EFFECTIVE = "paymentDate=2025-06-01&debts[0].amount=10000&debts[0].dueDate=2021-06-01"
            + "&rateType=agreed&rate=50&rateBasis=annual-effective&stretches[0].from=2023-06-01&stretches[0].rate=51";
    private static final String JUDGMENT =
            "to=2026-10-30&debts[0].amount=3500000&debts[0].from=2019-06-14&rateType=agreed&rate=6"
                    + "&stretches[0].from=2024-08-20&stretches[0].rateType=activa-bna";

    private static String warning(JsonNode result, String code) {
        return result.path("warnings")
                .valueStream()
                .filter(each -> each.path("code").asText().equals(code))
                .map(each -> each.path("detail").asText())
                .collect(Collectors.joining());
    }

    private static Input sent(String route, String query) {
        Forms form = Forms.of(route);
        return form.input(form.send(RawInput.parametersOf(query)));
    }

    @Test
    void aBasisThatMayHaveBeenMeantForAStretchsSecondRateIsWarnedOf() {
        String row = "rateType=agreed&rate=12&paymentDate=2026-01-01&debts[0].dueDate=2025-01-01&debts[0].amount=1000"
                + "&stretches[0].from=2025-06-01&stretches[0].secondRate=2&stretches[0].";
        assertThat(Calc.warnings(Calc.run("mx/settlement", row + "rateBasis=monthly-simple")))
                .contains("stretch-basis-unused");
        for (String clear : new String[] {"secondRateBasis=monthly-simple", "rateBasis=annual-simple"}) {
            assertThat(Calc.warnings(Calc.run("mx/settlement", row + clear))).doesNotContain("stretch-basis-unused");
        }
    }

    /** Two years of 360 days at 50 % and then 100 %: 1,000 comes to 2,500 if compounding restarts, and 3,000 if it goes on. */
    @Test
    void anOverpaidCaseGivesTheOtherCredit() {
        JsonNode result = Calc.run(
                "pe/settlement",
                "rateType=agreed&rate=50&rateBasis=annual-effective&paymentDate=2025-12-21"
                        + "&debts[0].dueDate=2024-01-01&debts[0].amount=1000&stretches[0].from=2024-12-27&stretches[0].rate=100"
                        + "&payments[0].date=2025-12-21&payments[0].amount=4000");
        assertThat(result.path("credit").asText()).isEqualTo("1500.00");
        assertThat(warning(result, "compounding-restarts")).contains("the credit would be 1000.00");
    }

    @Test
    void payingInterestThatCouldHaveCompoundedAheadOfANewSecondRateIsWarnedOf() {
        String loan = "rateType=agreed&rate=80&rateBasis=annual-effective&paymentDate=2024-11-30"
                + "&debts[0].dueDate=2023-01-01&debts[0].amount=100000&payments[0].date=2024-03-01&payments[0].amount=3000"
                + "&stretches[0].from=2023-07-01&stretches[0].rate=1&stretches[0].secondRate=60&stretches[0].secondRateBasis=";
        assertThat(Calc.warnings(Calc.run("mx/settlement", loan + "annual-effective")))
                .contains("earlier-interest-first");
        assertThat(Calc.warnings(Calc.run("mx/settlement", loan + "annual-simple")))
                .doesNotContain("earlier-interest-first");
    }

    @Test
    void anEffectiveRateThatChangesGivesTheOtherTotalUnlessItCompoundsOn() {
        assertThat(warning(Calc.run("pe/settlement", EFFECTIVE), "compounding-restarts"))
                .contains("we assumed", "52541.75");
        assertThat(warning(Calc.run("pe/settlement", EFFECTIVE + "&keepCompounding=false"), "compounding-restarts"))
                .contains("52541.75")
                .doesNotContain("we assumed");
        assertThat(Calc.warnings(Calc.run("pe/settlement", EFFECTIVE + "&keepCompounding=true")))
                .isEmpty();
    }

    /** Release 2b4b612 gave these totals for random cases in which no rate goes on through a stretch. */
    @ParameterizedTest
    @CsvFileSource(files = "src/test/resources/cases/released-totals.tsv", delimiter = '\t')
    void aCaseThatTheCorrectionsDoNotTouchKeepsItsReleasedTotal(String route, String total, String query) {
        assertThat(Calc.text(route, query, "total")).isEqualTo(total);
    }

    @Test
    void aFormAsksWhetherItCompoundsOnOnlyWhereThatMatters() {
        assertThatThrownBy(() -> sent("pe/settlement", EFFECTIVE + "&keepCompounding="))
                .hasMessageContaining("keepCompounding: error.choose-compounding");
        for (String unasked : List.of(
                EFFECTIVE,
                EFFECTIVE + "&keepCompounding=false",
                EFFECTIVE.replace("=51", "=50") + "&keepCompounding=",
                EFFECTIVE.replace("annual-effective", "annual-simple") + "&keepCompounding=",
                EFFECTIVE.replace("2023-06-01", "2021-06-02") + "&keepCompounding=")) {
            assertThatCode(() -> sent("pe/settlement", unasked)).as(unasked).doesNotThrowAnyException();
        }
    }

    @Test
    void theSentenceGivesEachRateItsOwnMultiplier() {
        Calculation calculation =
                Calc.calculation("ar/settlement", JUDGMENT + "&stretches[0].multiplier=2", Bundle.TABLES);
        assertThat(calculation
                        .wordingFor(Language.ES)
                        .show(calculation.result().sentence())
                        .replace('\u00a0', ' '))
                .contains("con intereses al 6 % anual y", "a dos veces la tasa activa del Banco Nación");
        assertThat(Calc.warnings(Calc.json(calculation))).doesNotContain("multiplier-inherited");
    }

    @Test
    void aStretchWithNoMultiplierTakesTheCasesAndSaysSoButABlankOneOnAFormIsOne() {
        JsonNode inherited = Calc.run("ar/settlement", JUDGMENT + "&multiplier=2");
        assertThat(inherited.path("lines").findValuesAsText("multiplier")).containsExactly("2", "2");
        assertThat(warning(inherited, "multiplier-inherited")).contains("2024-08-20");

        Forms form = Forms.of("ar/settlement");
        Submission link = form.send(RawInput.parametersOf(JUDGMENT + "&multiplier=2"));
        assertThat(form.input(link).parameters(form.description())).containsEntry("stretches[0].multiplier", "2");
        assertThat(link.notes()).hasSize(1);
        assertThat(sent("ar/settlement", JUDGMENT + "&multiplier=2&stretches[0].multiplier=")
                        .parameters(form.description()))
                .containsEntry("stretches[0].multiplier", "1");
    }

    /** 15 January to 20 March is 65 days, and from there to 15 June 86. Five whole months are 150. */
    @Test
    void aPaymentThatAddsADayUnderCalendarMonthsSaysSo() {
        String note = "rateType=agreed&rate=3&rateBasis=monthly-simple&dayCount=months&paymentDate=2026-06-15"
                + "&debts[0].amount=500000&debts[0].dueDate=2026-01-15&payments[0].amount=100&payments[0].date=";
        JsonNode result = Calc.run("mx/settlement", note + "2026-03-20");
        assertThat(result.path("total").asText()).isEqualTo("575400.00");
        assertThat(warning(result, "months-cut")).contains("151 days", "150");
        assertThat(Calc.warnings(Calc.run("mx/settlement", note + "2026-03-15")))
                .isEmpty();
    }

    /** 1,000 earns 100 in the first 360 days at 10 %, and those 100 earn 10 in the next. */
    @Test
    void interestGoesOnCompoundingWhenAPaymentHasClearedThePrincipal() {
        assertThat(Calc.text(
                        "pe/settlement",
                        "rateType=agreed&rate=10&rateBasis=annual-effective&debts[0].amount=1000&debts[0].dueDate=2025-01-01"
                                + "&payments[0].date=2025-12-27&payments[0].amount=1000&payments[0].appliesTo=principal&paymentDate=2026-12-22",
                        "total"))
                .isEqualTo("110.00");
    }

    @Test
    void anEffectiveLateRateInPeruIsWarnedOfAndItsBaseIsPartOfTheAmount() {
        String loan =
                "rateType=agreed&amount=620&dueDate=2026-03-10&paymentDate=2026-04-24&rate=38&rateBasis=annual-effective&secondRate=12.5";
        assertThat(warning(Calc.run("pe/debt", loan), "late-rate-compounds")).contains("31143");
        assertThat(Calc.warnings(Calc.run("pe/debt", loan + "&secondRateBasis=annual-simple")))
                .isEmpty();
        assertThat(Calc.faults("pe/debt", loan + "&secondRateBase=620.01"))
                .singleElement()
                .asString()
                .startsWith("secondRateBase: ");
    }
}
