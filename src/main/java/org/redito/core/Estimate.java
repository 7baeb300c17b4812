package org.redito.core;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * A stand-in for a value that is not held, with all that it takes to check it.
 *
 * @param projected whether it lies past the data, so that it rests on a guess about the future
 * @param dayOfInterest one day's interest on 1 around its date, which is its margin; empty when it has no margin
 * @param step empty when there is no arithmetic to show
 * @param basis the held values that it follows from
 */
public record Estimate(
        Source value,
        boolean projected,
        Optional<BigDecimal> dayOfInterest,
        Optional<Step> step,
        List<Span> basis,
        List<Warning> assumptions) {
    /** A series' values from one date to another, both included. */
    public record Span(String series, LocalDate from, LocalDate to) {
        public static Span of(Source value) {
            return new Span(value.series(), value.date(), value.date());
        }
    }
}
