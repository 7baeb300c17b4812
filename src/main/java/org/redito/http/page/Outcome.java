package org.redito.http.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Companion;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Shortcut;
import org.redito.core.Fault;
import org.redito.core.Missing;
import org.redito.core.NotPublishedException;
import org.redito.core.Tables;
import org.redito.core.Value;
import org.redito.http.form.Submission;
import org.redito.wording.Wording;

/**
 * What came of a form: a result, faults to mend, values to look up, or an estimate with the values behind it.
 *
 * @param insist the token of the doubts that stopped the form, or empty
 */
record Outcome(
        Optional<Calculation> calculation,
        List<Fault> faults,
        List<Missing> missing,
        List<CalculatorView.Answer> shortcuts,
        String insist) {
    static Outcome ofFaults(List<Fault> faults) {
        return new Outcome(Optional.empty(), faults, List.of(), List.of(), "");
    }

    static Outcome of(Doubts doubts, RawInput raw) {
        return new Outcome(Optional.empty(), doubts.faults(raw), List.of(), List.of(), doubts.token());
    }

    /** The result, or the nearest that the tables allow, or else the values that are lacking. */
    static Outcome of(Calculator calculator, Input input, Tables tables, boolean estimate, Wording wording) {
        try {
            Calculation calculation = Calculation.of(calculator, input, tables, estimate);
            return new Outcome(
                    Optional.of(calculation),
                    List.of(),
                    calculation.estimation().toLookUp(),
                    List.of(),
                    "");
        } catch (NotPublishedException absent) {
            List<Missing> missing = absent.missing();
            Optional<Calculation> shorter = Companion.toLastMonth(calculator, input, missing, tables, estimate);
            List<CalculatorView.Answer> shortcuts = new ArrayList<>();
            if (shorter.isEmpty()) {
                Shortcut.toLastPublished(calculator, input, missing, tables)
                        .ifPresent(way -> shortcuts.add(answer(
                                way,
                                way.shown() instanceof Value.Month ? "look-up.shortcut-month" : "look-up.shortcut",
                                wording)));
                if (estimate) {
                    Shortcut.toLastEstimable(calculator, input, missing, tables)
                            .ifPresent(way -> shortcuts.add(answer(way, "look-up.shortcut-projected", wording)));
                }
            }
            return new Outcome(shorter, List.of(), missing, shortcuts, "");
        }
    }

    private static CalculatorView.Answer answer(Shortcut<?> way, String key, Wording wording) {
        return new CalculatorView.Answer(
                Submission.ANSWER + way.field().name(), way.spelt(), wording.with(key, way.shown()));
    }
}
