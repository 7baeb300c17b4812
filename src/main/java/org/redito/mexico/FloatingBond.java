package org.redito.mexico;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.core.BusinessCalendar;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Series;
import org.redito.core.SeriesDay;
import org.redito.core.Source;
import org.redito.core.Working;

/**
 * The terms of a floating-rate security. A rate that is not given comes from the tables.
 *
 * @param accruedRate of the current coupon
 */
public record FloatingBond(
        BondType type, Convention convention, Optional<BigDecimal> referenceRate, Optional<BigDecimal> accruedRate) {
    private static final BusinessCalendar BANKS = MexicanBanks.CALENDAR;

    /** How a 28-day note is valued. */
    public enum Convention {
        MARKET,
        AUCTION
    }

    /** @throws NotPublishedException naming every rate that is neither given nor held */
    public Bond on(LocalDate settlement, LocalDate maturity, Working working) {
        boolean market = type.isOvernight() && convention == Convention.MARKET;
        CouponDates dates = CouponDates.of(settlement, maturity, type.periodDays(), market);
        if (dates.remaining() == 0) {
            throw InvalidInputException.of("settlement", "error.already-matured", day(dates.paymentDate(0)));
        }
        LocalDate referenceDay = type.isOvernight() ? BANKS.previous(settlement) : latestIssueDay(settlement, working);
        List<LocalDate> accrualDays = type.isOvernight()
                ? dates.date(0)
                        .datesUntil(settlement)
                        .map(BANKS::previousOrSame)
                        .toList()
                : List.of(issueDay(dates.date(0), working));
        working.require(Stream.concat(
                        referenceRate.isPresent() ? Stream.empty() : Stream.of(referenceDay),
                        accruedRate.isPresent() ? Stream.empty() : accrualDays.stream())
                .map(day -> new SeriesDay(type.referenceSeries(), day))
                .toList());
        BigDecimal reference = referenceRate.orElseGet(() -> working.read(type.referenceSeries(), referenceDay));
        if (!type.isOvernight()) {
            BigDecimal current = accruedRate.orElseGet(() -> working.read(type.referenceSeries(), accrualDays.get(0)));
            return new PeriodicBond(dates, current, reference, reference);
        }
        OvernightRates rates =
                new OvernightRates(accruedRate.orElseGet(() -> compounded(accrualDays, working)), reference);
        return market ? new MarketNote(dates, rates) : new AuctionNote(dates, rates);
    }

    /** The annual rate of compounding one fixing for each calendar day run, at 2 decimals. */
    private BigDecimal compounded(List<LocalDate> fixingDays, Working working) {
        if (fixingDays.isEmpty()) {
            return Decimals.round(ZERO, 2);
        }
        BigDecimal product = ONE;
        for (LocalDate day : fixingDays) {
            product = product.multiply(Decimals.simpleGrowth(working.read(type.referenceSeries(), day), 1), PRECISE);
        }
        BigDecimal rate = Decimals.round(Decimals.simpleRate(product, fixingDays.size()), 2);
        working.step(
                "note-accrued-rate",
                Formula.of("({0} − 1) × 36000 / {1}", Decimals.round(product, 12), fixingDays.size()),
                percent(rate),
                count(fixingDays.size()));
        return rate;
    }

    private LocalDate latestIssueDay(LocalDate settlement, Working working) {
        LocalDate thisWeek = issueDay(settlement, working);
        return thisWeek.isAfter(settlement) ? issueDay(settlement.minusWeeks(1), working) : thisWeek;
    }

    /** The date of a week's CETES yield: the one held for that week, else its Thursday or the business day before. */
    private LocalDate issueDay(LocalDate inWeek, Working working) {
        LocalDate monday = inWeek.with(DayOfWeek.MONDAY);
        LocalDate usual = BANKS.previousOrSame(monday.plusDays(3));
        Series yields = working.table(type.referenceSeries());
        List<Source> week = yields.between(monday, monday.plusDays(4));
        return week.isEmpty() || yields.on(usual).isPresent()
                ? usual
                : week.get(week.size() - 1).date();
    }
}
