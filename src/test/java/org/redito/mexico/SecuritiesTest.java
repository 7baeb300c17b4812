package org.redito.mexico;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.RoundingMode.HALF_UP;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import ch.obermuhlner.math.big.BigDecimalMath;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.core.Codes;
import org.redito.core.Series;
import org.redito.testing.Calc;
import org.redito.testing.Figures;

class SecuritiesTest {
    private static final String BOND = "mx/bond";
    private static final MathContext FORTY = new MathContext(40);

    private final Random random = new Random(7);

    @Test
    void anyCetesQuoteGivesTheOthers() {
        String term = "settlement=2000-08-31&issue=BI 000928&";
        JsonNode result = Calc.run("mx/cetes", term + "yield=15.50&equivalentDays=91&titles=10000");
        assertThat(Stream.of("price", "discountRate", "settlementAmount")
                        .map(field -> result.path(field).asText()))
                .containsExactly("9.8808805", "15.3154", "98808.81");
        assertThat(result.path("equivalentRate").asDouble())
                .isCloseTo((Math.pow(1 + 15.5 * 28 / 36000, 91 / 28.0) - 1) * 36000 / 91, within(0.00005));
        assertThat(Calc.text("mx/cetes", term + "price=9.8808805", "yield")).isEqualTo("15.5000");
        assertThat(Calc.text("mx/cetes", term + "discountRate=15.3154", "yield"))
                .isEqualTo("15.5000");
        assertThat(Calc.text("mx/cetes", term + "yield=0", "price")).isEqualTo("10.0000000");
        assertThat(Calc.faults("mx/cetes", term + "yield=1&price=9")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "M 310529, M 310529",
        "m310529, M 310529",
        "M5 030123, M 030123",
        "M_BONOS_310529, M 310529",
        "B 000928, BI 000928",
        "s-281130, S 281130",
        "XA 060105, XA 060105"
    })
    void issueCodesAsTheyAreWritten(String typed, String code) {
        assertThat(IssueCode.parse(typed).map(IssueCode::spelt)).contains(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z 310529", "M 311329", "M 3105", "310529"})
    void otherTextIsNoIssueCode(String typed) {
        assertThat(IssueCode.parse(typed)).isEmpty();
    }

    @Test
    void doublesRoundAsFortyDigitsDo() {
        for (int round = 0; round < 300; round++) {
            int left = 1 + random.nextInt(60);
            int run = round % 10 == 0 ? 0 : random.nextInt(182);
            BigDecimal coupon = BigDecimal.valueOf(random.nextInt(2000), 2);
            BigDecimal rate = round % 15 == 0 ? ZERO : BigDecimal.valueOf(random.nextInt(25_000) - 2000, 3);
            JsonNode result = Calc.run(BOND, terms("bono-m", 182, left, run) + "&coupon=" + coupon + "&yield=" + rate);
            assertThat(Calc.decimal(result, "cleanPrice")).isEqualTo(flowByFlow(182, left, run, coupon, coupon, rate));
            assertThat(result.path("cashFlows")).hasSize(left);
        }
    }

    @Test
    void bondesTAgreeWithAFlowByFlowSum() {
        for (int round = 0; round < 100; round++) {
            int left = 1 + random.nextInt(20);
            int run = random.nextInt(91);
            BigDecimal current = BigDecimal.valueOf(400 + random.nextInt(800), 2);
            BigDecimal latest = BigDecimal.valueOf(400 + random.nextInt(800), 2);
            BigDecimal spread = BigDecimal.valueOf(random.nextInt(200) - 50, 2);
            JsonNode result = Calc.run(
                    BOND,
                    terms("bondes-t", 91, left, run) + "&accruedRate=" + current + "&referenceRate=" + latest
                            + "&spread=" + spread);
            assertThat(Calc.decimal(result, "cleanPrice"))
                    .isEqualTo(flowByFlow(91, left, run, current, latest, latest.add(spread)));
        }
    }

    private static String terms(String type, int periodDays, int left, int run) {
        LocalDate maturity = date("2040-06-07");
        return "type=" + type + "&maturity=" + maturity + "&settlement="
                + maturity.minusDays((long) left * periodDays - run);
    }

    /** The clean price at 40 digits, with no closed form. */
    private static BigDecimal flowByFlow(
            int periodDays, int left, int run, BigDecimal firstRate, BigDecimal laterRate, BigDecimal discountRate) {
        BigDecimal years = BigDecimal.valueOf(periodDays).divide(dec("360"), FORTY);
        BigDecimal growth = ONE.add(discountRate.movePointLeft(2).multiply(years));
        BigDecimal factor = BigDecimalMath.pow(
                growth, BigDecimal.valueOf(periodDays - run).divide(BigDecimal.valueOf(periodDays), FORTY), FORTY);
        BigDecimal price = ZERO;
        for (int k = 1; k <= left; k++) {
            price = price.add((k == 1 ? firstRate : laterRate)
                    .multiply(years)
                    .add(k == left ? dec("100") : ZERO)
                    .divide(factor, FORTY));
            factor = factor.multiply(growth, FORTY);
        }
        return price.subtract(firstRate.multiply(BigDecimal.valueOf(run)).divide(dec("360"), FORTY))
                .setScale(5, HALF_UP);
    }

    @Test
    void bremsAgreeWithAFlowByFlowSumOverRealDates() {
        NavigableSet<LocalDate> open = Figures.bundled("mx-tiie-fondeo").navigableKeySet();
        for (int round = 0; round < 100; round++) {
            LocalDate maturity = date("2020-01-02").plusWeeks(random.nextInt(300));
            LocalDate settlement = open.floor(maturity.minusDays(5L + random.nextInt(1200)));
            BigDecimal reference = BigDecimal.valueOf(400 + random.nextInt(800), 2);
            BigDecimal accrued = BigDecimal.valueOf(400 + random.nextInt(800), 2);
            BigDecimal spread = BigDecimal.valueOf(random.nextInt(60) - 10, 2);
            BigDecimal daily = growth(reference, 1);
            BigDecimal price = dec("100")
                    .divide(
                            growth(reference.add(spread), 1)
                                    .pow((int) DAYS.between(settlement, open.floor(maturity)), FORTY),
                            FORTY);
            for (LocalDate thursday = maturity;
                    open.floor(thursday).isAfter(settlement);
                    thursday = thursday.minusDays(28)) {
                LocalDate from = open.floor(thursday.minusDays(28));
                int days = (int) DAYS.between(settlement, open.floor(thursday));
                BigDecimal coupon = daily.pow(28, FORTY)
                        .subtract(ONE)
                        .multiply(BigDecimal.valueOf(100 * DAYS.between(from, open.floor(thursday))))
                        .divide(dec("28"), FORTY);
                if (!from.isAfter(settlement)) {
                    BigDecimal soFar = growth(accrued, DAYS.between(from, settlement));
                    coupon =
                            soFar.multiply(daily.pow(days, FORTY)).subtract(ONE).movePointRight(2);
                    price = price.subtract(soFar.subtract(ONE).movePointRight(2));
                }
                price = price.add(coupon.divide(growth(reference.add(spread), 1).pow(days, FORTY), FORTY));
            }
            JsonNode result = Calc.run(
                    BOND,
                    "type=brems&settlement=" + settlement + "&maturity=" + maturity + "&referenceRate=" + reference
                            + "&accruedRate=" + accrued + "&spread=" + spread);
            assertThat(Calc.decimal(result, "cleanPrice")).isEqualTo(price.setScale(5, HALF_UP));
        }
    }

    private static BigDecimal growth(BigDecimal rate, long days) {
        return ONE.add(rate.multiply(BigDecimal.valueOf(days)).divide(dec("36000"), FORTY));
    }

    @ParameterizedTest
    @EnumSource(BondType.class)
    void priceToQuoteToPriceRoundTripsAndRiskIsItsSlope(BondType type) {
        String quote = type.isFloating() ? "spread" : "yield";
        for (int round = 0; round < 40; round++) {
            String bond =
                    terms(Codes.of(type), type.periodDays(), 2 + random.nextInt(30), random.nextInt(type.periodDays()))
                            + (type.isFloating()
                                    ? "&referenceRate=7.25&accruedRate=7.31"
                                    : "&coupon=" + random.nextInt(12));
            BigDecimal price = BigDecimal.valueOf(9_800_000 + random.nextInt(400_000), 5);
            JsonNode solved = Calc.run(BOND, bond + "&cleanPrice=" + price);
            BigDecimal found = Calc.decimal(solved, quote);
            assertThat(Calc.decimal(Calc.run(BOND, bond + "&" + quote + "=" + found), "cleanPrice"))
                    .isCloseTo(price, within(dec("0.00001")));
            double up = Calc.run(BOND, bond + "&" + quote + "=" + found.add(dec("0.5")))
                    .path("dirtyPrice")
                    .asDouble();
            double down = Calc.run(BOND, bond + "&" + quote + "=" + found.subtract(dec("0.5")))
                    .path("dirtyPrice")
                    .asDouble();
            double dirty = solved.path("dirtyPrice").asDouble();
            double duration = (down - up) / (0.01 * dirty);
            double convexity = (up + down - 2 * dirty) / (0.005 * 0.005 * dirty);
            assertThat(solved.path("modifiedDuration").asDouble()).isCloseTo(duration, within(0.0001 + duration / 500));
            assertThat(solved.path("convexity").asDouble()).isCloseTo(convexity, within(0.02 + convexity / 500));
        }
    }

    @Test
    void aUdibonoIsPricedInPesosOnlyWithThatDaysUdi() {
        String bond = "issue=S 281130&coupon=4&yield=4&titles=10&settlement=";
        JsonNode result = Calc.run(BOND, bond + "2026-06-04");
        BigDecimal udi = Figures.bundled("mx-udi").get(date("2026-06-04"));
        assertThat(result.path("cleanPrice").asText()).isEqualTo("100.00000");
        assertThat(Calc.decimal(result, "dirtyPricePesos")).isEqualByComparingTo(udi.movePointRight(2));
        assertThat(Calc.decimal(result, "settlementAmount"))
                .isEqualTo(udi.movePointRight(3).setScale(2, HALF_UP));
        JsonNode later = Calc.run(BOND, bond + "2027-06-03");
        assertThat(later.has("dirtyPricePesos") || later.has("settlementAmount"))
                .isFalse();
        assertThat(Calc.warnings(later)).contains("udi-not-published");
        assertThat(Calc.text(BOND, bond + "2027-06-03&udi=9", "settlementAmount"))
                .isEqualTo("9000.00");
    }

    @Test
    void referenceRatesComeFromTheTablesOrAreAllNamed() {
        Series yields = Figures.series("mx-cetes-91", "2024-03-27=11.12", "2024-04-18=11.20");
        String bondesT = "type=bondes-t&maturity=2024-09-26&spread=0.1&settlement=";
        assertThat(Calc.run(BOND, bondesT + "2024-04-24", id -> yields)
                        .path("sources")
                        .findValuesAsText("value"))
                .containsExactly("11.12", "11.20");
        assertThat(Calc.missing(BOND, bondesT + "2024-04-25", id -> yields)).containsExactly("mx-cetes-91 2024-04-25");
        assertThat(Calc.missing(BOND, "type=bondes-d&settlement=2023-08-08&maturity=2023-08-31&spread=0.1"))
                .containsExactly(
                        "mx-fondeo-bancario 2023-08-03",
                        "mx-fondeo-bancario 2023-08-04",
                        "mx-fondeo-bancario 2023-08-07");
        assertThat(Calc.warnings(Calc.run(BOND, "issue=LF 240229&settlement=2023-08-31&spread=0.1")))
                .contains("rule-unconfirmed");
    }

    @Test
    void aHolidayThursdayIsPaidOnWednesday() {
        JsonNode result = Calc.run(BOND, "type=bono-m&settlement=2024-06-03&maturity=2025-04-16&coupon=9&yield=9");
        assertThat(result.path("cashFlows").findValuesAsText("date")).containsExactly("2024-10-17", "2025-04-16");
        assertThat(result.path("cashFlows").findValuesAsText("amount")).containsExactly("4.550000", "104.550000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type=bono-m&maturity=2031-05-30&coupon=7&yield=9 | maturity: These titles mature on a Thursday",
                "issue=M 310529&yield=9 | coupon: This is missing",
                "issue=BI 310529&coupon=7&yield=9 | issue: It is a CETES code",
                "issue=M 310529&type=udibono&coupon=7&yield=9 | type: It does not match",
                "issue=M 310529&coupon=7&cleanPrice=0.001 | cleanPrice: No rate",
                "issue=LD 310529&convention=auction&cleanPrice=99 | cleanPrice: With the auction"
            })
    void wrongTermsAreNamed(String query, String fault) {
        assertThat(Calc.faults(BOND, query + "&settlement=2023-12-07"))
                .singleElement()
                .asString()
                .startsWith(fault);
    }
}
