package org.redito.calculators.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * One thing that a calculator asks for. Its label is the message {@code field.<name>}, and its hint {@code field.<name>.help};
 * a calculator's scope can override either.
 */
public record Field<T>(String name, Kind<T> kind, boolean required, Optional<T> defaultValue, Placement placement) {

    /** How the form presents it. */
    public enum Placement {
        OPEN,
        /** Visible, and filled with today's date on a new form. */
        TODAY,
        /** In the collapsed section of rare options. */
        FOLDED,
        /** Collapsed too, but its value affects every result, so the result states it even when it is the default. */
        FOLDED_BUT_STATED
    }

    public static <T> Field<T> of(String name, Kind<T> kind) {
        return new Field<>(name, kind, true, Optional.empty(), Placement.OPEN);
    }

    public static Field<BigDecimal> money(String name) {
        return of(name, NumberKind.MONEY);
    }

    /** A percentage from {@code low} up to, but not including, {@code high}. */
    public static Field<BigDecimal> percent(String name, int low, int high) {
        return of(name, NumberKind.percent(low, high));
    }

    /** A {@link #percent} that people may type in basis points. */
    public static Field<BigDecimal> spread(int low, int high) {
        return of("spread", NumberKind.of(NumberKind.Style.SPREAD, low, high));
    }

    public static Field<Long> whole(String name, long low, long high) {
        return of(name, new WholeKind(low, high));
    }

    public static Field<LocalDate> date(String name) {
        return of(name, SimpleKind.DATE);
    }

    public static Field<YearMonth> month(String name) {
        return of(name, SimpleKind.MONTH);
    }

    public static Field<Boolean> flag(String name) {
        return of(name, SimpleKind.FLAG).withDefault(false);
    }

    public static <E extends Enum<E>> Field<E> choice(String name, Class<E> type) {
        return of(name, ChoiceKind.of(type, name));
    }

    static Optional<Field<?>> named(String name, List<Field<?>> fields) {
        for (Field<?> field : fields) {
            if (field.name().equals(name)) {
                return Optional.of(field);
            }
        }
        return Optional.empty();
    }

    public Field<T> optional() {
        return new Field<>(name, kind, false, Optional.empty(), placement);
    }

    public Field<T> withDefault(T value) {
        return new Field<>(name, kind, false, Optional.of(value), placement);
    }

    public Field<T> folded() {
        return new Field<>(name, kind, required, defaultValue, Placement.FOLDED);
    }

    public Field<T> foldedButStated() {
        return new Field<>(name, kind, required, defaultValue, Placement.FOLDED_BUT_STATED);
    }

    public Field<T> startingToday() {
        return new Field<>(name, kind, required, defaultValue, Placement.TODAY);
    }

    public boolean isFolded() {
        return placement == Placement.FOLDED || placement == Placement.FOLDED_BUT_STATED;
    }

    public Optional<String> defaultText() {
        return defaultValue.map(kind::spell);
    }
}
