package org.redito.core;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** The days on which banks open. */
@FunctionalInterface
public interface BusinessCalendar {

    boolean isOpen(LocalDate date);

    static boolean isWeekend(LocalDate date) {
        DayOfWeek day = date.getDayOfWeek();
        return day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY;
    }

    default LocalDate next(LocalDate date) {
        LocalDate day = date.plusDays(1);
        while (!isOpen(day)) {
            day = day.plusDays(1);
        }
        return day;
    }

    default LocalDate previous(LocalDate date) {
        return previousOrSame(date.minusDays(1));
    }

    default LocalDate previousOrSame(LocalDate date) {
        LocalDate day = date;
        while (!isOpen(day)) {
            day = day.minusDays(1);
        }
        return day;
    }

    /** Moves by business days: forward when positive, back when negative. */
    default LocalDate shift(LocalDate date, int businessDays) {
        LocalDate day = date;
        for (int moved = 0; moved < Math.abs(businessDays); moved++) {
            day = businessDays > 0 ? next(day) : previous(day);
        }
        return day;
    }
}
