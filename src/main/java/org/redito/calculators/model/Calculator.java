package org.redito.calculators.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.core.Currency;
import org.redito.core.Text;
import org.redito.core.Working;

/**
 * A calculation, described once. Its form, embed, JSON route, OpenAPI entry and downloads all follow from this. Its
 * wording is in the bundles, under {@link Description#scope}.
 */
public interface Calculator {

    Description description();

    /**
     * Validates rules that involve several fields. It runs even when some fields have errors, so it must read them with
     * {@link Input#find}.
     */
    default void check(Input input, Checks checks) {}

    /** @throws NotPublishedException naming every table value that is needed and not held */
    Result calculate(Input input, Working working);

    /**
     * The currency of the amounts. It may be called before the input is fully read, so it must look only at choice
     * fields.
     */
    default Currency currency(Input input) {
        return description().country().currency();
    }

    /**
     * When a table value is missing, the change to the input that ends the period at the last value available. The
     * change is offered to the user only if it gives a result.
     *
     * @param lastHeld the last day that the last available value covers; in a monthly table, the end of its month
     */
    default Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return Optional.empty();
    }

    /**
     * Whether a page may answer with the amount up to the last value held, when later ones cannot be projected. That
     * suits a debt, but not a coupon, whose payment for a shorter period would answer another question.
     */
    default boolean mayStopEarly() {
        return true;
    }

    /** For a period that is still running, the input for the part of it that has run by today. */
    default Optional<Input> soFar(LocalDate today, Input input) {
        return Optional.empty();
    }

    /**
     * Fields that the user can fill in instead of looking up missing table values; any one of them is enough. A page
     * that lacks a value offers the first of them.
     */
    default List<Field<?>> standIns() {
        return List.of();
    }

    /** The methods that this input's result follows. A document quotes them, and no others. */
    default List<Method> methods(Input input) {
        return List.of(description().method());
    }

    /**
     * Explains why an older download of this input can show a different total from today's. There is one sentence for
     * each rule that has been corrected. {@code Captions.hasCurrentRules} tells whether a download is that old.
     */
    default List<Text> corrections(Input input) {
        return List.of();
    }
}
