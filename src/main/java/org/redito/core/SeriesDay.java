package org.redito.core;

import java.time.LocalDate;

/** The address of one table value. */
public record SeriesDay(String series, LocalDate date) implements Comparable<SeriesDay> {

    @Override
    public int compareTo(SeriesDay other) {
        int bySeries = series.compareTo(other.series);
        return bySeries != 0 ? bySeries : date.compareTo(other.date);
    }
}
