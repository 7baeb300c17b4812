package org.redito.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.testing.Calc;

class TheoryTest {
    private static final String ANNUITY = "theory/annuity";
    private static final String EQUATION = "theory/equation-of-value";

    @ParameterizedTest
    @CsvSource({
        "effective, 1, 21",
        "nominal, 2, 20",
        "discount, 1, 17.355372",
        "nominal-discount, 2, 18.181818",
        "force, 1, 19.062036"
    })
    void everyKindOfTwentyOnePercent(String kind, int periods, BigDecimal value) {
        assertThat(Calc.decimal(
                        Calc.run(
                                "theory/rate",
                                "value=21&kind=effective&toKind=" + kind + "&toPeriodsPerYear=" + periods),
                        "value"))
                .isEqualByComparingTo(value);
        assertThat(Calc.run(
                                "theory/rate",
                                "toKind=effective&value=" + value + "&kind=" + kind + "&periodsPerYear=" + periods)
                        .path("value")
                        .asDouble())
                .isCloseTo(21, within(1.5e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "simple-interest, actual-365, 184, 10403.29", "simple-interest, actual-360, 184, 10408.89",
                "simple-interest, 30-360, 180, 10400.00",
        "compound-interest, 30-360, 180, 10392.30", "simple-discount, 30-360, 180, 10416.67",
                "compound-discount, 30-360, 180, 10425.72"
    })
    void interestBetweenTwoDates(String law, String dayCount, int days, String future) {
        String query = "rate=8&start=2025-03-15&end=2025-09-15&law=" + law + "&dayCount=" + dayCount;
        JsonNode result = Calc.run("theory/interest", query + "&presentValue=10000");
        assertThat(result.path("days").asInt()).isEqualTo(days);
        assertThat(result.path("futureValue").asText()).isEqualTo(future);
        assertThat(Calc.text("theory/interest", query + "&futureValue=" + future, "presentValue"))
                .isEqualTo("10000.00");
    }

    @Test
    void anExactTieRoundsUp() {
        assertThat(Calc.text(
                        "theory/interest",
                        "presentValue=100.10&rate=5&start=2021-01-01&end=2022-01-01&law=compound-interest",
                        "futureValue"))
                .isEqualTo("105.11");
    }

    @Test
    void theForeignFormulas() {
        assertThat(Calc.text("theory/treasury-bill", "discountRate=5&days=90", "price"))
                .isEqualTo("98.750000");
        assertThat(Calc.text("theory/japanese-yield", "price=80&coupon=2&years=10", "yield"))
                .isEqualTo("5.000000");
    }

    @Test
    void annuitiesAgreeWithASumAndSolveBack() {
        Random random = new Random(8);
        for (int round = 0; round < 250; round++) {
            int count = 2 + random.nextInt(40);
            int rate = random.nextInt(14) - 3;
            int deferral = random.nextInt(3);
            int increase = round % 3 == 1 ? random.nextInt(4000) - 1000 : 0;
            int growth = round % 3 == 2 ? (round % 2 == 0 ? rate : random.nextInt(8) - 2) : 0;
            String timing = List.of("arrears", "advance", "continuous").get(random.nextInt(3));
            double v = 1 / (1 + rate / 100.0);
            double inPeriod =
                    timing.equals("arrears") ? v : timing.equals("advance") || rate == 0 ? 1 : (v - 1) / Math.log(v);
            double present = IntStream.range(0, count)
                    .mapToDouble(k -> (100_000.0 + k * increase)
                            * Math.pow(1 + growth / 100.0, k)
                            * Math.pow(v, k + deferral)
                            * inPeriod)
                    .sum();
            String shape = "timing=" + timing + "&deferral=" + deferral + "&increase=" + increase + "&growth=" + growth;
            JsonNode result = Calc.run(ANNUITY, shape + "&payment=100000&payments=" + count + "&rate=" + rate);
            assertThat(result.path("presentValue").asDouble()).as(shape).isCloseTo(present, within(0.0051));
            assertThat(result.path("futureValue").asDouble())
                    .as(shape)
                    .isCloseTo(present / Math.pow(v, count + deferral), within(0.0051));
            boolean rises = rate >= 0 && increase >= 0 && growth >= 0;
            String value = round % 2 == 0 && rises ? "futureValue" : "presentValue";
            String known = shape + "&" + value + "=" + result.path(value).asText();
            assertThat(Calc.run(ANNUITY, known + "&payments=" + count + "&rate=" + rate)
                            .path("payment")
                            .asDouble())
                    .as(known)
                    .isCloseTo(100_000, within(0.011));
            assertThat(Calc.run(ANNUITY, known + "&payment=100000&rate=" + rate)
                            .path("payments")
                            .asDouble())
                    .as(known)
                    .isCloseTo(count, within(1e-4));
            assertThat(Calc.run(ANNUITY, known + "&payment=100000&payments=" + count)
                            .path("rate")
                            .asDouble())
                    .as(known)
                    .isCloseTo(rate, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "payment=100&rate=5&growth=3&perpetual=true | presentValue | 5000.00",
                "presentValue=5000&payment=100&growth=3&perpetual=true | rate | 5.000000",
                "presentValue=420&payment=1&increase=1&perpetual=true | rate | 5.000000",
                "presentValue=2000&rate=5&perpetual=true | payment | 100.00",
                "presentValue=1000&payment=100&rate=0 | payments | 10",
                "presentValue=90&payment=100&payments=1 | rate | 11.111111",
                "presentValue=1000000&payment=1&payments=2 | rate | -99.899950"
            })
    void edgeCases(String query, String field, String expected) {
        assertThat(Calc.text(ANNUITY, query, field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "annuity | presentValue=10000&payment=100&rate=5 | never reach",
                "annuity | presentValue=2000&payment=100&rate=5 | never reach",
                "annuity | payment=100&rate=3&growth=3&perpetual=true | no solution",
                "annuity | futureValue=100&payment=100&payments=1 | any value",
                "annuity | presentValue=50&payment=100&payments=5&timing=advance | no solution",
                "annuity | futureValue=200&payment=100&rate=-10&growth=-10 | more than one solution",
                "annuity | payment=100&increase=-50&payments=5&rate=1 | negative",
                "annuity | payment=100&payments=5&rate=1&presentValue=3 | Exactly one",
                "annuity | futureValue=100&payments=99999&rate=500 | absurdly large",
                "equation-of-value | flows[0].time=0&flows[0].amount=1&flows[1].time=1&flows[1].amount=2 | no solution",
                "equation-of-value | flows[0].time=0&flows[0].amount=-100&flows[1].time=1&flows[1].amount=230&flows[2].time=2&flows[2].amount=-132 | 10.000000 % and 20.000000 %",
                "equation-of-value | flows[0].time=1&flows[0].amount=5&flows[1].time=1&flows[1].amount=-5 | any value",
                "equation-of-value | rate=0&flows[0].time=1&flows[0].amount=5&flows[1].amount=-5 | any value",
                "equation-of-value | rate=5&flows[0].time=1&flows[0].amount=5&flows[1].amount=5 | no solution",
                "rate | value=100&kind=discount&toKind=effective | below 100"
            })
    void noSolutionOrSeveralIsSaidPlainly(String route, String query, String phrase) {
        assertThat(Calc.faults("theory/" + route, query)).first().asString().contains(phrase);
    }

    @ParameterizedTest
    @CsvSource({"-100, 220, -121, 10.000000", "-100, 50, 50, 0.000000", "-100, 0, 81, -10.000000"})
    void aSingleRootIsFoundEvenWhereItOnlyTouches(String now, String inOne, String inTwo, String rate) {
        assertThat(Calc.text(
                        EQUATION,
                        "flows[0].time=0&flows[0].amount=" + now + "&flows[1].time=1&flows[1].amount=" + inOne
                                + "&flows[2].time=2&flows[2].amount=" + inTwo,
                        "solution"))
                .isEqualTo(rate);
    }
}
