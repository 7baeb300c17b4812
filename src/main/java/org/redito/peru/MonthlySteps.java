package org.redito.peru;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.redito.core.Series;
import org.redito.core.Source;

/**
 * The SBS's daily factor at each month's average rate, added up over any days in constant time. A step is the factor's
 * logarithm where it compounds, so that steps always add. Days past the last month take the last average.
 */
final class MonthlySteps {
    private final YearMonth first;
    private final double[] steps;

    /** The sum of the steps, and the number of months without an average, before each month. */
    private final double[] sumBefore;

    private final int[] holesBefore;

    /** @param averages not empty */
    MonthlySteps(Series averages, int extraPoints, boolean capitalises) {
        first = YearMonth.from(averages.first().orElseThrow().date());
        int months = monthsTo(averages.last().orElseThrow().date()) + 1;
        steps = new double[months];
        sumBefore = new double[months + 1];
        holesBefore = new int[months + 1];
        for (int month = 0; month < months; month++) {
            Optional<Source> average = averages.on(first.plusMonths(month).atDay(1));
            if (average.isPresent()) {
                double rate = (average.get().value().doubleValue() + extraPoints) / 100;
                double daily = Math.round(1e8 * StrictMath.expm1(StrictMath.log1p(rate) / 360)) / 1e8;
                steps[month] = capitalises ? StrictMath.log1p(daily) : daily;
            }
            sumBefore[month + 1] =
                    sumBefore[month] + steps[month] * first.plusMonths(month).lengthOfMonth();
            holesBefore[month + 1] = holesBefore[month] + (average.isPresent() ? 0 : 1);
        }
    }

    LocalDate firstDay() {
        return first.atDay(1);
    }

    LocalDate lastDay() {
        return first.plusMonths(steps.length - 1L).atEndOfMonth();
    }

    /** Whether every month from one day to a later one has its average. */
    boolean isUnbroken(LocalDate from, LocalDate to) {
        return holesBefore[position(to) + 1] == holesBefore[position(from)];
    }

    double on(LocalDate day) {
        return steps[position(day)];
    }

    /** The steps of the days after one date, up to and including another. */
    double between(LocalDate from, LocalDate to) {
        return upTo(to) - upTo(from);
    }

    /** The first day of the month whose average a day takes. */
    LocalDate monthOf(LocalDate day) {
        return first.plusMonths(position(day)).atDay(1);
    }

    private double upTo(LocalDate day) {
        return sumBefore[position(day)] + on(day) * (DAYS.between(monthOf(day), day) + 1);
    }

    private int position(LocalDate day) {
        return Math.min(monthsTo(day), steps.length - 1);
    }

    private int monthsTo(LocalDate day) {
        return (day.getYear() - first.getYear()) * 12 + day.getMonthValue() - first.getMonthValue();
    }
}
