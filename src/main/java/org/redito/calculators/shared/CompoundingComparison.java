package org.redito.calculators.shared;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Result;
import org.redito.core.Refusal;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.settlement.Debt;
import org.redito.settlement.DebtTerms;
import org.redito.settlement.Ledger;
import org.redito.settlement.Payment;
import org.redito.settlement.RateChange;
import org.redito.settlement.Settlement;

/**
 * Tells the user what the total would be with {@code keepCompounding}. Without that option, when one agreed effective
 * rate replaces another, the interest owed by then stops compounding. Raising the rate can then lower the total, which
 * is surprising enough that the result must state both totals.
 */
record CompoundingComparison(List<Debt> debts, List<Payment> payments, LocalDate finalDate, DebtTerms terms) {
    /**
     * @param chosen whether the user has said that compounding stops. The other total is then only a note. Otherwise it
     *     is a warning, and the result cannot say that a bill is wrong
     */
    void reportIfTotalDiffers(Settlement settlement, boolean chosen, Result result, Working working) {
        Optional<RateChange> change = terms.changes().stream()
                .filter(each ->
                        each.changesEffectiveRate() && !each.after().from().isAfter(finalDate))
                .findFirst();
        if (change.isEmpty()) {
            return;
        }
        Optional<Settlement> other = settledIfItGoesOn(working.scratch());
        Text otherwise;
        if (other.isEmpty()) {
            otherwise = Text.of("compounding.other-larger");
        } else if (other.get().total().compareTo(settlement.total()) != 0) {
            otherwise = Text.of("compounding.other-total", money(other.get().total()));
        } else if (other.get().credit().compareTo(settlement.credit()) != 0) {
            // An overpaid case comes to nothing either way, but the amount to be returned differs.
            otherwise = Text.of("compounding.other-credit", money(other.get().credit()));
        } else {
            return;
        }
        Value from = day(change.get().after().from());
        if (chosen) {
            working.note("compounding-restarts", from, otherwise);
        } else {
            working.warn("compounding-restarts", from, otherwise);
            result.uncertain(Text.of("verdict.compounding-unstated"));
        }
    }

    /** The case if interest kept compounding. It is empty if its total is too large, or needs a missing table value. */
    private Optional<Settlement> settledIfItGoesOn(Working scratch) {
        try {
            return Optional.of(Ledger.settle(debts, payments, finalDate, terms.keepingCompounding(true), scratch));
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
