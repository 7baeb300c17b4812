package org.redito.calculators.model;

import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redito.core.Missing;
import org.redito.core.Tables;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.rates.Catalogue;
import org.redito.rates.Frequency;
import org.redito.rates.Measure;
import org.redito.rates.SeriesInfo;

/**
 * The same question for a shorter period, which a page shows beside an answer that looks ahead, or in its place.
 *
 * @param key of its label, which a calculator's scope can override
 * @param until where the shorter period ends
 */
public record Companion(String key, Value until, Calculation calculation) {
    /** What has accrued by today, if the period is still running, and the exact figure up to the last published day. */
    public static List<Companion> of(Calculation estimated, LocalDate today) {
        Calculator calculator = estimated.calculator();
        List<Companion> companions = new ArrayList<>();
        Optional<Calculation> soFar = calculator
                .soFar(today, estimated.input())
                .flatMap(input -> Shortcut.attempt(calculator, input, estimated.tables(), true));
        soFar.ifPresent(accrued -> companions.add(new Companion("estimate.so-far", day(today), accrued)));
        Calculation shortest = soFar.orElse(estimated);
        List<Missing> replaced = shortest.estimation().replaced();
        if (!replaced.isEmpty() && Shortcut.earliest(replaced).after() == null) {
            toLastHeld("estimate.exact-until", calculator, shortest.input(), replaced, estimated.tables(), false)
                    .ifPresent(companions::add);
        }
        return companions;
    }

    /** A monthly index is never projected, so an answer that needs a month still to come stops at the last one out. */
    public static Optional<Calculation> toLastMonth(
            Calculator calculator, Input input, List<Missing> missing, Tables tables, boolean estimate) {
        Missing earliest = Shortcut.earliest(missing);
        SeriesInfo info = Catalogue.get(earliest.series());
        LocalDate last = earliest.before();
        if (last == null
                || earliest.after() != null
                || info.frequency() != Frequency.MONTHLY
                || info.measure() != Measure.PRICE_INDEX) {
            return Optional.empty();
        }
        return toLastHeld("", calculator, input, missing, tables, estimate)
                .map(shorter -> shorter.calculation()
                        .adding(Text.of(
                                "sentence.month-not-out", info.name(), info.shown(earliest.date()), info.shown(last))));
    }

    private static Optional<Companion> toLastHeld(
            String key, Calculator calculator, Input input, List<Missing> missing, Tables tables, boolean estimate) {
        return Optional.ofNullable(Shortcut.earliest(missing).before())
                .flatMap(lastHeld -> calculator.upTo(lastHeld, input))
                .flatMap(way -> way.tried(calculator, input, tables, estimate)
                        .map(shorter -> new Companion(key, way.shown(), shorter)));
    }
}
