package org.redito.mexico;

import static java.math.RoundingMode.HALF_UP;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.testing.Calc;
import org.redito.testing.Figures;
import org.redito.testing.StrataPeer;

class TiieTest {
    private static final String COUPON = "mx/coupon-rate";
    private static final NavigableMap<LocalDate, BigDecimal> FIXINGS = Figures.bundled(TiieIndex.FIXINGS);

    @ParameterizedTest
    @CsvFileSource(resources = "/cases/banxico-indices.csv", numLinesToSkip = 1)
    void everyIndexInBanxicosNote(String compounding, String day, String index) {
        assertThat(Calc.text("mx/tiie-index", "date=" + day + "&compounding=" + compounding, "index"))
                .isEqualTo(index);
    }

    @ParameterizedTest
    @CsvSource({
        "2022-08-11, 2022-09-08, 8.5221",
        "2022-07-14, 2022-08-11, 7.7758",
        "2022-06-16, 2022-07-14, 7.5527",
        "2022-05-19, 2022-06-16, 6.9821"
    })
    void everyCouponInBanxicosNote(String start, String end, String rate) {
        assertThat(Calc.text(COUPON, "compounding=calendar-days&start=" + start + "&end=" + end, "rate"))
                .isEqualTo(rate);
    }

    @ParameterizedTest
    @CsvSource({"28, 6.5456", "91, 6.5831"})
    void theRatesInAdvanceInBanxicosNote(int term, String rate) {
        assertThat(Calc.text("mx/advance-rate", "date=2022-05-12&term=" + term, "rate"))
                .isEqualTo(rate);
    }

    @Test
    void theLongestTermFollowsFromThePrintedIndices() {
        assertThat(Calc.run("mx/advance-rate", "date=2022-05-12&term=182")
                        .path("rate")
                        .asDouble())
                .isCloseTo((Math.pow(250351.0660 / 249082.9854, 6.5) - 1) * 36000 / 182, within(0.00005));
        assertThat(Calc.faults("mx/advance-rate", "date=2023-04-07&term=28"))
                .singleElement()
                .asString()
                .contains("2023-04-05", "2023-04-10");
    }

    @Test
    void theCalendarIsOpenOnJustTheDaysWithAFixing() {
        assertThat(FIXINGS.firstKey()
                        .datesUntil(FIXINGS.lastKey().plusDays(1))
                        .filter(MexicanBanks.CALENDAR::isOpen)
                        .toList())
                .isEqualTo(List.copyOf(FIXINGS.keySet()));
        assertThat(Stream.of("2030-10-01", "2038-04-22", "2038-04-23", "2027-02-01")
                        .map(LocalDate::parse))
                .noneMatch(MexicanBanks.CALENDAR::isOpen);
    }

    @Test
    void theIndexEndsOnTheBusinessDayAfterTheLastFixing() {
        String query = "compounding=business-days&date=";
        BigDecimal friday = Calc.decimal(Calc.run("mx/tiie-index", query + "2026-11-27"), "index");
        assertThat(Calc.missing("mx/tiie-index", query + "2026-12-01"))
                .containsExactly("mx-tiie-fondeo 2026-11-27", "mx-tiie-fondeo 2026-11-30");
        JsonNode typed = Calc.run("mx/tiie-index", query + "2026-11-28&value.mx-tiie-fondeo.2026-11-27=7.20");
        assertThat(Calc.decimal(typed, "index"))
                .isEqualTo(friday.multiply(dec("1.0002")).setScale(4, HALF_UP));
        assertThat(typed.path("sources").findValuesAsText("origin")).containsExactly("typed", "computed");
        assertThat(Calc.missing("mx/tiie-index", query + "2026-11-28"))
                .as("a typed fixing is not kept")
                .hasSize(1);
    }

    @Test
    void aBusinessDayWithoutAFixingIsAGap() {
        SortedMap<LocalDate, BigDecimal> holed = new TreeMap<>(FIXINGS);
        holed.remove(date("2020-06-10"));
        Series table = Series.of(TiieIndex.FIXINGS, holed, Origin.PUBLISHED);
        assertThat(Calc.missing(COUPON, "compounding=business-days&start=2020-06-01&end=2020-07-01", id -> table))
                .containsExactly("mx-tiie-fondeo 2020-06-10");
    }

    @Test
    void agreesWithStrataWithAndWithoutALockout() {
        StrataPeer strata = new StrataPeer();
        List<LocalDate> days = List.copyOf(FIXINGS.tailMap(date("2011-01-01")).keySet());
        Random random = new Random(5);
        for (int round = 0; round < 400; round++) {
            int first = random.nextInt(days.size() - 300);
            LocalDate start = days.get(first);
            LocalDate end = FIXINGS.ceilingKey(start.plusDays(28L + random.nextInt(365)));
            int lockout = round % 2 == 0 ? 0 : 1 + random.nextInt(5);
            // Strata weighs each locked day as the business day before it, which loses or gains days unless these two
            // match.
            while (lockout > 0
                    && DAYS.between(back(end, 1), end) != DAYS.between(back(end, lockout + 1), back(end, lockout))) {
                end = FIXINGS.higherKey(end);
            }
            assertThat(Calc.run(
                                    COUPON,
                                    "compounding=business-days&start=" + start + "&end=" + end + "&lockoutDays="
                                            + lockout)
                            .path("rate")
                            .asDouble())
                    .as("%s to %s, lockout %d", start, end, lockout)
                    .isCloseTo(strata.rate(strata.period(start, end, lockout)), within(0.0001));
        }
    }

    @Test
    void conventionsAgreeWithAWalkOverCalendarDays() {
        Random random = new Random(6);
        for (int round = 0; round < 600; round++) {
            LocalDate start = date("2007-01-01").plusDays(random.nextInt(6800));
            boolean shift = random.nextBoolean();
            int lookback = 1 + random.nextInt(5);
            int lockout = random.nextInt(4);
            LocalDate end = start.plusDays(28L + random.nextInt(70));
            boolean daily = random.nextBoolean();
            JsonNode result = Calc.run(
                    COUPON,
                    "start=" + start + "&end=" + end + "&compounding=" + (daily ? "calendar-days" : "business-days")
                            + "&lookbackDays=" + lookback + "&observationShift=" + shift + "&lockoutDays=" + lockout);
            double expected = shift
                    ? walk(back(start, lookback), back(end, lookback), 0, lockout, daily)
                    : walk(start, end, lookback, lockout, daily);
            assertThat(result.path("rate").asDouble()).isCloseTo(expected, within(0.000051));
            assertThat(result.path("days").asLong()).isEqualTo(DAYS.between(start, end));
            assertThat(result.has("startIndex")).isEqualTo(shift && lockout == 0);
        }
    }

    /** Uses the dates of the fixings as its calendar, and none of the code under test. */
    private static double walk(LocalDate start, LocalDate end, int lookback, int lockout, boolean daily) {
        LocalDate lastFree = back(end, lockout + 1);
        double capital = 1;
        double pending = 0;
        for (LocalDate day = start; day.isBefore(end); day = day.plusDays(1)) {
            if (daily || FIXINGS.containsKey(day)) {
                capital += pending;
                pending = 0;
            }
            pending += capital
                    * FIXINGS.get(back(FIXINGS.floorKey(day.isAfter(lastFree) ? lastFree : day), lookback))
                            .doubleValue()
                    / 36000;
        }
        return (capital + pending - 1) * 36000 / DAYS.between(start, end);
    }

    private static LocalDate back(LocalDate day, int businessDays) {
        return businessDays == 0 ? day : back(FIXINGS.lowerKey(day), businessDays - 1);
    }

    @Test
    void aScheduleGivesBanxicosCouponsAndDelaysOnlyThePayment() {
        JsonNode coupons = Calc.run(
                        "mx/coupon-schedule",
                        "start=2022-05-19&maturity=2022-09-08&compounding=calendar-days&notional=1000000&paymentDelayDays=2")
                .path("coupons");
        assertThat(coupons.findValuesAsText("rate")).containsExactly("6.9821", "7.5527", "7.7758", "8.5221");
        assertThat(coupons.findValuesAsText("paymentDate"))
                .containsExactly("2022-06-20", "2022-07-18", "2022-08-15", "2022-09-12");
        assertThat(coupons.at("/3/interest").asText()).isEqualTo("6628.30");
    }

    @Test
    void aScheduleMovesOffHolidaysAndLeavesTheFutureOpen() {
        assertThat(Calc.run("mx/coupon-schedule", "start=2023-03-09&maturity=2023-05-04&compounding=calendar-days")
                        .path("coupons")
                        .findValuesAsText("days"))
                .containsExactly("27", "29");
        JsonNode live =
                Calc.run("mx/coupon-schedule", "start=2026-10-29&maturity=2027-01-21&compounding=calendar-days");
        assertThat(live.path("coupons").valueStream().map(coupon -> coupon.has("rate")))
                .containsExactly(true, false, false);
        assertThat(Calc.warnings(live)).containsExactly("coupons-pending");
    }
}
