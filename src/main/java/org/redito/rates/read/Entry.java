package org.redito.rates.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A value read from a file, with the row to name if it is refused. */
public record Entry(int row, LocalDate date, BigDecimal value) {

    /** Values that come from no file, numbered in date order. */
    public static List<Entry> listOf(SortedMap<LocalDate, BigDecimal> values) {
        List<Entry> entries = new ArrayList<>(values.size());
        values.forEach((date, value) -> entries.add(new Entry(entries.size() + 1, date, value)));
        return entries;
    }

    public static SortedMap<LocalDate, BigDecimal> byDate(List<Entry> entries) {
        SortedMap<LocalDate, BigDecimal> values = new TreeMap<>();
        entries.forEach(entry -> values.put(entry.date(), entry.value()));
        return values;
    }
}
