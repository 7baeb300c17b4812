package org.redito.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.redito.testing.Calc;
import org.redito.testing.RandomTerms;

/**
 * Laws that a lawyer would expect of any settlement, each tried on random mixes of every term. They compare the ledger with
 * itself, so a fault in the written rules cannot hide from them. A law may fail only beside a warning that says why.
 */
class LedgerLawsTest {
    private static final int ROUNDS = Integer.getInteger("laws.rounds", 300);

    /** Each line is rounded to the cent, and at the highest rates tried a cent grows to about ten. */
    private static final double ROUNDING = 0.5;

    private static final Set<String> CUT_EXCEPTIONS =
            Set.of("months-cut", "earlier-interest-first", "compounding-restarts");

    private record Settled(String query, JsonNode json) {
        static Settled of(RandomTerms c) {
            return of(c.route(), c.query());
        }

        static Settled of(String route, String query) {
            return new Settled(query, Calc.run(route, query));
        }

        /** An overpaid case owes less than nothing. */
        double owed() {
            return json.path("total").asDouble() - json.path("credit").asDouble();
        }

        boolean warnsOfAny(Set<String> codes) {
            return Calc.warnings(json).stream().anyMatch(codes::contains);
        }
    }

    private static void forRandomCases(long seed, BiConsumer<RandomTerms, Random> law) {
        Random random = new Random(seed);
        for (int round = 0; round < ROUNDS; round++) {
            law.accept(RandomTerms.of(random, List.of("ar", "pe", "mx").get(round % 3)), random);
        }
    }

    private static void assertNoMore(RandomTerms lower, RandomTerms higher, Set<String> exceptions) {
        Settled low = Settled.of(lower);
        Settled high = Settled.of(higher);
        if (!low.warnsOfAny(exceptions) && !high.warnsOfAny(exceptions)) {
            assertThat(low.owed())
                    .as(low.query() + "\nowes no more than\n" + high.query())
                    .isLessThanOrEqualTo(high.owed() + ROUNDING);
        }
    }

    /** The same case with other terms from a day until the next stretch, and every later term as it was. */
    private static RandomTerms changedFrom(RandomTerms c, LocalDate from, UnaryOperator<RandomTerms.Row> change) {
        RandomTerms changed = c.copy();
        c.stretches.keySet().forEach(start -> changed.stretches.put(start, c.inForceOn(start)));
        changed.stretches.put(from, change.apply(c.inForceOn(from)));
        return changed;
    }

    @Test
    void restatingTheTermsInForceChangesNothing() {
        forRandomCases(1, (c, random) -> {
            JsonNode restated = Settled.of(
                            changedFrom(c, RandomTerms.day(random).plusDays(9), same -> same))
                    .json();
            assertThat(restated.path("lines"))
                    .as(c.query())
                    .isEqualTo(Settled.of(c).json().path("lines"));
        });
    }

    @Test
    void aHigherSecondOrPureRateNeverLowersTheTotal() {
        forRandomCases(2, (c, random) -> {
            double more = random.nextBoolean() ? 0.01 : 1;
            RandomTerms higher = changedFrom(
                    c,
                    RandomTerms.day(random),
                    now -> now.isIndex()
                            ? now.withPercent(now.percent() + more)
                            : new RandomTerms.Row(
                                    now.kind(),
                                    now.percent(),
                                    now.multiplier(),
                                    now.second() + more,
                                    Objects.requireNonNullElse(now.secondBasis(), "annual-simple")));
            assertNoMore(c, higher, CUT_EXCEPTIONS);
        });
    }

    @Test
    void aHigherAgreedRateOrMultiplierNeverLowersTheTotalWhenItCompoundsOn() {
        forRandomCases(3, (c, random) -> {
            c.keepCompounding = true;
            RandomTerms higher = changedFrom(c, RandomTerms.day(random), now -> {
                if (now.isAgreed()) {
                    return now.withPercent(now.percent() + 0.01);
                }
                return new RandomTerms.Row(
                        now.kind(),
                        now.percent(),
                        now.isScalable() ? Double.valueOf(now.multiplier() + 0.5) : null,
                        now.second(),
                        now.secondBasis());
            });
            assertNoMore(c, higher, Set.of("months-cut", "earlier-interest-first"));
        });
    }

    @Test
    void aPaymentNeverRaisesTheTotal() {
        forRandomCases(4, (c, random) -> {
            RandomTerms paid = c.copy();
            (random.nextBoolean() ? paid.payments : paid.paymentsToPrincipal)
                    .merge(
                            RandomTerms.day(random).plusDays(random.nextInt(20)),
                            random.nextBoolean() ? 1 : 50_000,
                            Integer::sum);
            assertNoMore(paid, c, Set.of("months-cut"));
        });
    }

    @Test
    void aTinyChangeOfOneInputMakesATinyChangeOfTheTotal() {
        forRandomCases(5, (c, random) -> {
            RandomTerms changed = c.copy();
            switch (random.nextInt(4)) {
                case 0 -> changed.debts.merge(c.debts.firstKey(), 1, Integer::sum);
                case 1 -> changed.payments.merge(RandomTerms.day(random).plusDays(9), 1, Integer::sum);
                case 2 ->
                    changed = changedFrom(
                            c,
                            RandomTerms.day(random),
                            now -> now.percent() == null ? now : now.withPercent(now.percent() + 1e-6));
                default ->
                    changed = changedFrom(
                            c,
                            RandomTerms.day(random),
                            now -> now.second() == 0 ? now : now.withSecond(now.second() + 1e-6));
            }
            Settled before = Settled.of(c);
            Settled after = Settled.of(changed);
            // One unit of money, or a millionth of a daily rate, grows to less than this in two years.
            double tiny = 30
                    + 1e-5
                            * (before.json().path("totalDebts").asDouble()
                                    + before.json().path("totalInterest").asDouble());
            if (!before.warnsOfAny(CUT_EXCEPTIONS) && !after.warnsOfAny(CUT_EXCEPTIONS)) {
                assertThat(after.owed())
                        .as(before.query() + "\nagainst\n" + after.query())
                        .isCloseTo(before.owed(), within(tiny));
            }
        });
    }

    @Test
    void aLargerDebtNeverOwesLess() {
        forRandomCases(6, (c, random) -> {
            RandomTerms larger = c.copy();
            larger.debts.merge(RandomTerms.day(random), 1 + random.nextInt(90_000), Integer::sum);
            assertNoMore(c, larger, Set.of());
        });
    }

    @Test
    void compoundingOnNeverOwesLess() {
        forRandomCases(7, (c, random) -> {
            RandomTerms kept = c.copy();
            c.keepCompounding = false;
            kept.keepCompounding = true;
            // The UDI falls on some days, and then lowers the interest that it goes on moving.
            if (!c.query().contains("udi") && !c.query().contains("inpc")) {
                assertNoMore(c, kept, Set.of("earlier-interest-first"));
            }
        });
    }

    @Test
    void payingTheTotalOnTheLastDayLeavesNothingOwed() {
        forRandomCases(8, (c, random) -> {
            Settled open = Settled.of(c);
            String row = "&payments[99].";
            JsonNode paid = Calc.run(
                    c.route(),
                    c.query() + row + "date=" + RandomTerms.LAST_DAY + row + "amount="
                            + Calc.decimal(open.json(), "total").max(new BigDecimal("0.01")));
            assertThat(paid.path("total").asText()).as(c.query()).isEqualTo("0.00");
            assertThat(paid.path("credit").asDouble())
                    .isCloseTo(open.json().path("credit").asDouble(), within(0.011));
        });
    }
}
