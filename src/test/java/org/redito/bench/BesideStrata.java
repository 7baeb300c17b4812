package org.redito.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redito.testing.Figures.date;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;
import com.opengamma.strata.product.rate.OvernightCompoundedRateComputation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.redito.core.Decimals;
import org.redito.mexico.Bond;
import org.redito.mexico.Compounding;
import org.redito.mexico.CouponDates;
import org.redito.mexico.PeriodicBond;
import org.redito.mexico.TiieIndex;
import org.redito.rates.Bundle;
import org.redito.testing.StrataPeer;

/** The bare rules beside Strata's, under JMH. Both sides have their tables and terms ready, and neither explains itself. */
@State(Scope.Benchmark)
public class BesideStrata {
    LocalDate start = date("2024-06-03");
    LocalDate end = date("2025-06-03");
    LocalDate settlement = date("2023-08-31");
    double yieldPercent = 9.28;

    private final LocalDate maturity = date("2036-11-20");
    private final TiieIndex index = new TiieIndex(Bundle.TABLES.series(TiieIndex.FIXINGS), Compounding.BUSINESS_DAYS);
    private final StrataPeer strata = new StrataPeer();
    private final OvernightCompoundedRateComputation period = strata.period(start, end, 0);
    private final Bond bond = PeriodicBond.fixed(CouponDates.of(settlement, maturity, 182, false), BigDecimal.TEN);
    private final ResolvedFixedCouponBond strataBond = FixedCouponBond.builder()
            .securityId(SecurityId.of("MX", "M361120"))
            .legalEntityId(LegalEntityId.of("MX", "GOV"))
            .currency(com.opengamma.strata.basics.currency.Currency.MXN)
            .notional(100)
            .fixedRate(0.10)
            .dayCount(DayCounts.ACT_360)
            .accrualSchedule(PeriodicSchedule.of(
                    maturity.minusWeeks(26 * 27),
                    maturity,
                    Frequency.P26W,
                    BusinessDayAdjustment.NONE,
                    StubConvention.NONE,
                    RollConventions.DAY_THU))
            .yieldConvention(FixedCouponBondYieldConvention.DE_BONDS)
            .settlementDateOffset(DaysAdjustment.NONE)
            .exCouponPeriod(DaysAdjustment.NONE)
            .build()
            .resolve(ReferenceData.standard());

    @Benchmark
    public BigDecimal rate() {
        return index.rate(start, end);
    }

    @Benchmark
    public double strataRate() {
        return strata.rate(period);
    }

    @Benchmark
    public BigDecimal price() {
        return Decimals.round(bond.cleanPrice(yieldPercent), 5);
    }

    @Benchmark
    public double strataPrice() {
        DiscountingFixedCouponBondProductPricer pricer = DiscountingFixedCouponBondProductPricer.DEFAULT;
        return 100
                * pricer.cleanPriceFromDirtyPrice(
                        strataBond, settlement, pricer.dirtyPriceFromYield(strataBond, settlement, yieldPercent / 100));
    }

    static void run() throws RunnerException {
        BesideStrata both = new BesideStrata();
        assertThat(both.rate().doubleValue()).isCloseTo(both.strataRate(), within(0.0001));
        // Strata has no Mexican yield convention, so its price is near ours and not equal.
        assertThat(both.price().doubleValue()).isCloseTo(both.strataPrice(), within(1.5));
        Map<String, Double> nanos = new Runner(new OptionsBuilder()
                        .include(BesideStrata.class.getSimpleName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel(),
                                result -> result.getPrimaryResult().getScore()));
        compare("one-year compounded rate", nanos.get("rate"), nanos.get("strataRate"), 20);
        compare("Bono M price", nanos.get("price"), nanos.get("strataPrice"), 1);
    }

    private static void compare(String what, double ours, double theirs, int target) {
        Benchmarks.report(
                "%s: %.0f ns, Strata %.0f ns, %.1f times faster (at least %d)"
                        .formatted(what, ours, theirs, theirs / ours, target),
                theirs / ours >= target);
    }
}
