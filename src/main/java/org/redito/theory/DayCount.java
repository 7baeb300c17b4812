package org.redito.theory;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;

import java.time.LocalDate;
import org.redito.core.Formula;
import org.redito.core.Working;

/** Ways to count time between two dates: the three of the thesis's section 1.11, and the bond basis. */
public enum DayCount {
    /** Exact interest. A leap day counts, and the year still has 365 days. */
    ACTUAL_365("actual-365", 365),
    /** Ordinary interest, by the thesis's formula 1.38, which makes no end-of-month adjustment. */
    THIRTY_360("30-360", 360),
    /** The banker's rule. */
    ACTUAL_360("actual-360", 360),
    /** A start on the 31st counts as the 30th, and then so does an end on the 31st. */
    THIRTY_360_BOND("30-360-bond", 360);

    private final String code;
    private final int daysInYear;

    DayCount(String code, int daysInYear) {
        this.code = code;
        this.daysInYear = daysInYear;
    }

    public String code() {
        return code;
    }

    public int daysInYear() {
        return daysInYear;
    }

    public long days(LocalDate start, LocalDate end, Working working) {
        if (this != THIRTY_360 && this != THIRTY_360_BOND) {
            long days = DAYS.between(start, end);
            working.step("days", Formula.ofValues("{0} − {1}", day(end), day(start)), count(days));
            return days;
        }
        int years = end.getYear() - start.getYear();
        int months = end.getMonthValue() - start.getMonthValue();
        int rest = this == THIRTY_360_BOND && start.getDayOfMonth() >= 30
                ? Math.min(30, end.getDayOfMonth()) - 30
                : end.getDayOfMonth() - start.getDayOfMonth();
        long days = 360L * years + 30L * months + rest;
        working.step("days", Formula.of("360 × {0} + 30 × {1} + {2}", years, months, rest), count(days));
        return days;
    }
}
