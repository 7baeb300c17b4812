package org.redito.theory;

import static java.math.RoundingMode.HALF_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.testing.Calc;

/** Every numeric example of the thesis, to the digits that it prints, with its misprints corrected. */
class ThesisTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/thesis.tsv", delimiter = '\t', numLinesToSkip = 1)
    void example(String name, String route, String query, String field, BigDecimal expected) {
        assertThat(Calc.decimal(Calc.run("theory/" + route, query), field).setScale(expected.scale(), HALF_UP))
                .as(name)
                .isEqualTo(expected);
    }

    @Test
    void exampleOneTwoByEquatedTime() {
        JsonNode steps = Calc.run(
                        "theory/equation-of-value",
                        "rate=6&flows[0].time=3&flows[0].amount=200&flows[1].time=5&flows[1].amount=300&flows[2].time=6&flows[2].amount=400&flows[3].amount=-900")
                .path("steps");
        assertThat(steps.findValuesAsText("result")).last().isEqualTo("5.000000");
    }

    @Test
    void exampleTwoSixIsTwoAnnuities() {
        String annuity = "payment=150&rate=24&paymentsPerYear=2&periodsPerYear=4&timing=advance&payments=";
        BigDecimal sum = Calc.decimal(Calc.run("theory/annuity", annuity + 12), "futureValue")
                .add(Calc.decimal(Calc.run("theory/annuity", annuity + 8), "futureValue"));
        assertThat(sum).isCloseTo(dec("6257.92"), within(dec("0.01")));
    }

    @Test
    void theExamplesThatEndInAFormula() {
        double v = 1 / 1.05;
        assertThat(value("payment=1000000&payments=6&rate=5&paymentsPerYear=0.25&periodsPerYear=1&deferral=0.25"))
                .as("2.7")
                .isCloseTo(1e6 * (Math.pow(v, 5) - Math.pow(v, 29)) / (1 - Math.pow(v, 4)), within(0.005));
        assertThat(value(
                        "payment=800&payments=88&rate=5&paymentsPerYear=4&periodsPerYear=1&timing=advance&deferral=12"))
                .as("2.9")
                .isCloseTo(
                        3200 * Math.pow(v, 3) * (1 - Math.pow(v, 22)) / (4 * (1 - Math.pow(v, 0.25))), within(0.005));
        double level = (1 - Math.pow(v, 10)) / 0.05;
        assertThat(value("payment=1000&increase=1000&payments=10&rate=5")
                        + value("payment=9000&increase=-1000&payments=9&deferral=10&rate=5"))
                .as("2.12")
                .isCloseTo(1000 * level * level * 1.05, within(0.01));
    }

    private static double value(String query) {
        return Calc.run("theory/annuity", query).path("presentValue").asDouble();
    }

    @Test
    void appendixB() {
        JsonNode table = Calc.run("theory/interest-table", "rate=0.5");
        assertThat(String.join(" ", table.path("constants").findValuesAsText("value")))
                .isEqualTo(
                        "0.005000 0.004994 0.004992 0.004991 0.004990 0.004989"
                                + " 0.004975 0.004981 0.004983 0.004984 0.004985 0.004987 0.004988"
                                + " 1.005000 1.002497 1.001664 1.001248 1.000832 1.000416 0.995025 0.997509 0.998339 0.998754 0.999169 0.999584");
        JsonNode last = table.at("/rows/49");
        assertThat(Stream.of("discount", "accumulation", "sinkingFund")
                        .map(column -> last.path(column).asText()))
                .containsExactly("0.779286", "1.283226", "0.017654");
        assertThat(Stream.of("annuity", "accumulatedAnnuity")
                        .map(column -> Calc.decimal(last, column).setScale(4, HALF_UP)))
                .containsExactly(dec("44.1428"), dec("56.6452"));
    }

    /** The table values that the worked examples quote. */
    @ParameterizedTest
    @CsvSource({
        "3, 21, discount, 0.537549",
        "3, 12, discount, 0.701380",
        "3, 27, discount, 0.450189",
        "6, 3, discount, 0.839619",
        "6, 5, discount, 0.747258",
        "6, 6, discount, 0.704961",
        "4, 27, accumulation, 2.883369",
        "4.5, 27, accumulation, 3.282010",
        "5, 48, annuity, 18.077158",
        "6, 14, annuity, 9.294984",
        "6.5, 19, accumulatedAnnuity, 35.516722",
        "4.5, 25, accumulatedAnnuity, 44.565210",
        "2, 18, annuity, 14.992031",
        "3, 18, annuity, 13.753513",
        "2, 32, accumulatedAnnuity, 44.227030",
        "2, 4, accumulatedAnnuity, 4.121608",
        "0, 7, annuity, 7.000000"
    })
    void quotedTableValues(String rate, int n, String column, String expected) {
        assertThat(Calc.run("theory/interest-table", "rate=" + rate)
                        .at("/rows/" + (n - 1) + "/" + column)
                        .asText())
                .isEqualTo(expected);
    }
}
