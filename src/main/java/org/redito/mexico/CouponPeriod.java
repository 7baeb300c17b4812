package org.redito.mexico;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.redito.core.BusinessCalendar;

/** One period of a floating note, and the day on which its coupon is paid. */
public record CouponPeriod(LocalDate start, LocalDate end, LocalDate payment) {
    private static final BusinessCalendar BANKS = MexicanBanks.CALENDAR;

    /** Without a delay, a period that ends on a closed day is paid on the next business day. */
    public static CouponPeriod of(LocalDate start, LocalDate end, int paymentDelay) {
        int delay = paymentDelay == 0 && !BANKS.isOpen(end) ? 1 : paymentDelay;
        return new CouponPeriod(start, end, BANKS.shift(end, delay));
    }

    /**
     * Periods of so many days from the start; the last may be shorter. A coupon date in between that falls on a closed
     * day moves to the business day before, as the government's notes do.
     */
    public static List<CouponPeriod> schedule(LocalDate start, LocalDate maturity, int periodDays, int paymentDelay) {
        List<CouponPeriod> periods = new ArrayList<>();
        LocalDate from = start;
        for (LocalDate nominal = start.plusDays(periodDays);
                from.isBefore(maturity);
                nominal = nominal.plusDays(periodDays)) {
            LocalDate to = nominal.isBefore(maturity) ? BANKS.previousOrSame(nominal) : maturity;
            if (to.isAfter(from)) {
                periods.add(of(from, to, paymentDelay));
                from = to;
            }
        }
        return periods;
    }
}
