package org.redito.calculators.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.redito.core.Missing;
import org.redito.core.Refusal;
import org.redito.core.Tables;
import org.redito.core.Value;

/** A change to one field that keeps a calculation within what is published. */
public record Shortcut<T>(Field<T> field, T value) {

    /** The way to calculate up to the last published day, if the calculator has one and it works. */
    public static Optional<Shortcut<?>> toLastPublished(
            Calculator calculator, Input input, List<Missing> missing, Tables tables) {
        // Only the end can move, so the earliest missing value is the one that limits it.
        Missing earliest = Collections.min(missing, Comparator.comparing(Missing::date));
        return Optional.ofNullable(earliest.before())
                .flatMap(lastHeld -> calculator.upTo(lastHeld, input))
                .filter(shortcut -> shortcut.works(calculator, input, tables));
    }

    public String spelt() {
        return field.kind().spell(value);
    }

    public Value shown() {
        return field.kind().show(value);
    }

    private boolean works(Calculator calculator, Input input, Tables tables) {
        Input changed = input.with(field, value);
        try {
            Checks checks = new Checks(changed);
            calculator.check(changed, checks);
            checks.throwIfAny();
            Calculation.of(calculator, changed, tables);
            return true;
        } catch (Refusal stillRefused) {
            return false;
        }
    }
}
