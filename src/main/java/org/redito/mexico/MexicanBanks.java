package org.redito.mexico;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import org.redito.core.BusinessCalendar;

/** Mexico's bank calendar, right from 2006 on. */
public final class MexicanBanks {
    public static final BusinessCalendar CALENDAR = MexicanBanks::isOpen;

    private static final Set<LocalDate> ALSO_CLOSED =
            Set.of(LocalDate.of(2006, 3, 21), LocalDate.of(2006, 12, 1), LocalDate.of(2010, 9, 17));
    private static final LocalDate ALSO_OPEN = LocalDate.of(2006, 3, 20);

    private MexicanBanks() {}

    private static boolean isOpen(LocalDate date) {
        return date.equals(ALSO_OPEN)
                || !(BusinessCalendar.isWeekend(date) || isHoliday(date) || ALSO_CLOSED.contains(date));
    }

    private static boolean isHoliday(LocalDate date) {
        int day = date.getDayOfMonth();
        return switch (date.getMonth()) {
            case JANUARY, MAY -> day == 1;
            case FEBRUARY -> isMonday(1, date);
            case MARCH -> isMonday(3, date) || isHolyThursdayOrFriday(date);
            case APRIL -> isHolyThursdayOrFriday(date);
            case SEPTEMBER -> day == 16;
            case OCTOBER -> day == 1 && date.getYear() >= 2024 && (date.getYear() - 2024) % 6 == 0;
            case NOVEMBER -> day == 2 || isMonday(3, date);
            case DECEMBER -> day == 12 || day == 25;
            case JUNE, JULY, AUGUST -> false;
        };
    }

    private static boolean isMonday(int ordinal, LocalDate date) {
        return date.getDayOfWeek() == DayOfWeek.MONDAY && (date.getDayOfMonth() + 6) / 7 == ordinal;
    }

    private static boolean isHolyThursdayOrFriday(LocalDate date) {
        long daysToEaster = DAYS.between(date, easter(date.getYear()));
        return daysToEaster == 2 || daysToEaster == 3;
    }

    /** The anonymous Gregorian algorithm. */
    private static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int moon = (19 * golden + century - century / 4 - (century - (century + 8) / 25 + 1) / 3 + 15) % 30;
        int weekday = (32 + 2 * (century % 4) + 2 * (year % 100 / 4) - moon - year % 4) % 7;
        int late = (golden + 11 * moon + 22 * weekday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(moon + weekday - 7L * late);
    }
}
