package org.redito.testing;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.index.ImmutableOvernightIndex;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeriesBuilder;
import com.opengamma.strata.market.curve.ConstantCurve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.pricer.impl.rate.ForwardOvernightCompoundedRateComputationFn;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.product.rate.OvernightCompoundedRateComputation;
import java.time.LocalDate;

/** OpenGamma Strata on the bundled fixings, with its own Mexico City calendar. */
public final class StrataPeer {
    private static final OvernightIndex INDEX = ImmutableOvernightIndex.builder()
            .name("MXN-TIIE-FONDEO")
            .currency(com.opengamma.strata.basics.currency.Currency.MXN)
            .fixingCalendar(HolidayCalendarIds.MXMC)
            .dayCount(DayCounts.ACT_360)
            .publicationDateOffset(0)
            .effectiveDateOffset(0)
            .build();

    private final ImmutableRatesProvider rates;

    public StrataPeer() {
        LocalDateDoubleTimeSeriesBuilder fixings = LocalDateDoubleTimeSeries.builder();
        Figures.bundled("mx-tiie-fondeo").forEach((day, rate) -> fixings.put(day, rate.doubleValue() / 100));
        rates = ImmutableRatesProvider.builder(LocalDate.of(2026, 12, 15))
                .overnightIndexCurve(
                        INDEX, ConstantCurve.of(Curves.zeroRates("unused", DayCounts.ACT_360), 0), fixings.build())
                .build();
    }

    /** Strata's cut-off counts the last free fixing too. */
    public OvernightCompoundedRateComputation period(LocalDate start, LocalDate end, int lockoutDays) {
        return OvernightCompoundedRateComputation.of(
                INDEX, start, end, lockoutDays == 0 ? 0 : lockoutDays + 1, ReferenceData.standard());
    }

    /** In percent. */
    public double rate(OvernightCompoundedRateComputation period) {
        return 100
                * ForwardOvernightCompoundedRateComputationFn.DEFAULT.rate(
                        period, period.getStartDate(), period.getEndDate(), rates);
    }
}
