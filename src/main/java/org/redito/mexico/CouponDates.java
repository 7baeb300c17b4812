package org.redito.mexico;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.DayOfWeek;
import java.time.LocalDate;

/**
 * The coupon dates left to a bond. They count back from the maturity Thursday.
 *
 * @param moved whether a date on a holiday moves to the business day before for pricing too, and not only for paying
 * @param remaining the coupons left, the current one included
 */
public record CouponDates(LocalDate settlement, LocalDate lastThursday, int periodDays, boolean moved, int remaining) {

    /** @param maturity after the settlement; a Thursday, or a Wednesday that stands for a holiday Thursday */
    public static CouponDates of(LocalDate settlement, LocalDate maturity, int periodDays, boolean moved) {
        LocalDate thursday = maturity.getDayOfWeek() == DayOfWeek.WEDNESDAY ? maturity.plusDays(1) : maturity;
        int remaining = (int) ((thursday.toEpochDay() - settlement.toEpochDay() + periodDays - 1) / periodDays);
        CouponDates dates = new CouponDates(settlement, thursday, periodDays, moved, remaining);
        return !moved || dates.date(1).isAfter(settlement)
                ? dates
                : new CouponDates(settlement, thursday, periodDays, true, remaining - 1);
    }

    /** The end of a period as pricing sees it: 1 is the current period, and 0 gives its start. */
    public LocalDate date(int period) {
        return moved ? paymentDate(period) : nominalDate(period);
    }

    public LocalDate paymentDate(int period) {
        return MexicanBanks.CALENDAR.previousOrSame(nominalDate(period));
    }

    private LocalDate nominalDate(int period) {
        return lastThursday.minusDays((long) (remaining - period) * periodDays);
    }

    public int length(int period) {
        return (int) DAYS.between(date(period - 1), date(period));
    }

    /** The days run in the current period. */
    public int elapsed() {
        return (int) DAYS.between(date(0), settlement);
    }
}
