package org.redito.calculators.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.redito.core.Missing;
import org.redito.core.Refusal;
import org.redito.core.Tables;
import org.redito.core.Value;
import org.redito.rates.estimate.Estimates;

/** A change to one field that keeps a calculation within what is published. */
public record Shortcut<T>(Field<T> field, T value) {

    /** The way to calculate up to the last published day, if the calculator has one and it works. */
    public static Optional<Shortcut<?>> toLastPublished(
            Calculator calculator, Input input, List<Missing> missing, Tables tables) {
        return Optional.ofNullable(earliest(missing).before())
                .flatMap(lastHeld -> calculator.upTo(lastHeld, input))
                .filter(shortcut ->
                        shortcut.tried(calculator, input, tables, false).isPresent());
    }

    /** The way to calculate as far as estimates reach, if the calculator has one and it works. */
    public static Optional<Shortcut<?>> toLastEstimable(
            Calculator calculator, Input input, List<Missing> missing, Tables tables) {
        Missing earliest = earliest(missing);
        return new Estimates(tables)
                .lastDay(earliest.series())
                .filter(earliest.date()::isAfter)
                .flatMap(last -> calculator.upTo(last, input))
                .filter(shortcut ->
                        shortcut.tried(calculator, input, tables, true).isPresent());
    }

    /** Only the end can move, so the earliest missing value, of the table that ends first, is the one that limits it. */
    static Missing earliest(List<Missing> missing) {
        return Collections.min(
                missing,
                Comparator.comparing(Missing::date)
                        .thenComparing(value -> Objects.requireNonNullElse(value.before(), LocalDate.MIN)));
    }

    public String spelt() {
        return field.kind().spell(value);
    }

    public Value shown() {
        return field.kind().show(value);
    }

    Optional<Calculation> tried(Calculator calculator, Input input, Tables tables, boolean estimate) {
        return attempt(calculator, input.with(field, value), tables, estimate);
    }

    /** The result of an input that was changed after it was read, unless that is refused. */
    static Optional<Calculation> attempt(Calculator calculator, Input changed, Tables tables, boolean estimate) {
        try {
            Checks checks = new Checks(changed);
            calculator.check(changed, checks);
            checks.throwIfAny();
            return Optional.of(Calculation.of(calculator, changed, tables, estimate));
        } catch (Refusal stillRefused) {
            return Optional.empty();
        }
    }
}
