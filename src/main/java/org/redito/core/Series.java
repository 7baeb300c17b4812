package org.redito.core;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** An immutable table of dated values. A look-up is a binary search, and never fills a gap. */
public final class Series {
    private final String id;
    private final int[] days;
    private final BigDecimal[] values;
    private final Origin[] origins;

    private Series(String id, int[] days, BigDecimal[] values, Origin[] origins) {
        this.id = id;
        this.days = days;
        this.values = values;
        this.origins = origins;
    }

    public static Series empty(String id) {
        return new Builder(id, 0).build();
    }

    public static Series of(String id, SortedMap<LocalDate, BigDecimal> values, Origin origin) {
        Builder builder = new Builder(id, values.size());
        values.forEach((date, value) -> builder.add(date, value, origin));
        return builder.build();
    }

    public String id() {
        return id;
    }

    public int size() {
        return days.length;
    }

    public boolean isEmpty() {
        return days.length == 0;
    }

    public Optional<Source> on(LocalDate date) {
        return at(search(date));
    }

    /** The nearest value strictly before the date. */
    public Optional<Source> before(LocalDate date) {
        return at(firstFrom(date) - 1);
    }

    /** The nearest value strictly after the date. */
    public Optional<Source> after(LocalDate date) {
        return at(firstFrom(date.plusDays(1)));
    }

    public Optional<Source> first() {
        return at(0);
    }

    public Optional<Source> last() {
        return at(days.length - 1);
    }

    /** The values from one date to another, both included, as a view. */
    public List<Source> between(LocalDate from, LocalDate to) {
        int start = firstFrom(from);
        return points().subList(start, Math.max(start, firstFrom(to.plusDays(1))));
    }

    /** Every value in date order, as a view. */
    public List<Source> points() {
        return new AbstractList<>() {
            @Override
            public Source get(int index) {
                return point(index);
            }

            @Override
            public int size() {
                return days.length;
            }
        };
    }

    /** This table with another laid over it, date by date. */
    public Series overlaidWith(Series top) {
        if (top.isEmpty() || isEmpty()) {
            return isEmpty() ? top : this;
        }
        Builder merged = new Builder(id, size() + top.size());
        int under = 0;
        for (int over = 0; over < top.size(); over++) {
            for (; under < size() && days[under] <= top.days[over]; under++) {
                if (days[under] < top.days[over]) {
                    merged.append(days[under], values[under], origins[under]);
                }
            }
            merged.append(top.days[over], top.values[over], top.origins[over]);
        }
        for (; under < size(); under++) {
            merged.append(days[under], values[under], origins[under]);
        }
        return merged.build();
    }

    private int search(LocalDate date) {
        return Arrays.binarySearch(days, Math.toIntExact(date.toEpochDay()));
    }

    private int firstFrom(LocalDate date) {
        int index = search(date);
        return index >= 0 ? index : -index - 1;
    }

    private Optional<Source> at(int index) {
        return index < 0 || index >= days.length ? Optional.empty() : Optional.of(point(index));
    }

    private Source point(int index) {
        return new Source(id, LocalDate.ofEpochDay(days[index]), values[index], origins[index]);
    }

    /** Takes up to {@code capacity} values, in rising date order. */
    public static final class Builder {
        private final Series draft;
        private int size;

        public Builder(String id, int capacity) {
            draft = new Series(id, new int[capacity], new BigDecimal[capacity], new Origin[capacity]);
        }

        public void add(LocalDate date, BigDecimal value, Origin origin) {
            append(Math.toIntExact(date.toEpochDay()), value, origin);
        }

        private void append(int day, BigDecimal value, Origin origin) {
            if (size > 0 && day <= draft.days[size - 1]) {
                throw new IllegalArgumentException(draft.id + " is out of order at " + LocalDate.ofEpochDay(day));
            }
            draft.days[size] = day;
            draft.values[size] = value;
            draft.origins[size++] = origin;
        }

        public Series build() {
            return new Series(
                    draft.id,
                    Arrays.copyOf(draft.days, size),
                    Arrays.copyOf(draft.values, size),
                    Arrays.copyOf(draft.origins, size));
        }
    }
}
