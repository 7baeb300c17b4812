package org.redito.calculators.model;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.core.Missing;
import org.redito.core.NotPublishedException;
import org.redito.core.Refusal;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.core.Tables;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.rates.Catalogue;
import org.redito.rates.Frequency;
import org.redito.rates.Measure;
import org.redito.rates.SeriesInfo;
import org.redito.rates.estimate.Estimates;

/**
 * Runs a validated input against one snapshot of the tables. This is the only place that decides, for pages and JSON
 * alike, which result to give. It prefers an exact result, then an estimated one, then one for a shorter period, and
 * otherwise gives none.
 */
public final class Inquiry {
    /** Three months of projection, three of an index's lag, and the month in which the instalment falls due. */
    private static final int MOST_MONTHS_STILL_EXACT = 7;

    private final Calculator calculator;
    private final Input input;
    private final Tables tables;
    private final Map<String, Series> typed;
    private final List<Doubt> doubts;

    /**
     * What the caller accepts when there is no exact result for the whole period: an estimate, a shorter period, or
     * both.
     */
    public record Leeway(boolean estimate, boolean shorten) {}

    /** @throws InvalidInputException when a typed monthly change has no level to start from */
    public Inquiry(Calculator calculator, Input input, Tables tables) {
        this.calculator = calculator;
        this.input = input;
        this.tables = tables;
        this.typed = TypedChanges.levels(input, tables);
        this.doubts = Doubt.all(input, tables);
    }

    /** The typed table values that look wrong. A form stops to query them, and a result warns of those that it used. */
    public List<Doubt> doubts() {
        return doubts;
    }

    public Outcome outcome(Leeway leeway) {
        try {
            Calculation whole = calculate(leeway.estimate());
            return new Outcome.Answered(this, whole, whole.estimation().toLookUp(), Optional.empty());
        } catch (NotPublishedException absent) {
            List<Missing> missing = absent.missing();
            Optional<Shortcut<?>> toLastEstimable = leeway.estimate() ? toLastEstimable(missing) : Optional.empty();
            Optional<Calculation> shorter =
                    leeway.shorten() ? toLastHeld(missing, leeway.estimate()) : Optional.empty();
            return shorter.isPresent()
                    ? new Outcome.Answered(this, shorter.get(), missing, toLastEstimable)
                    : new Outcome.Unanswered(
                            missing, toLastPublished(missing), toLastEstimable, !leeway.estimate() && isEstimable());
        }
    }

    Calculation calculate(boolean estimate) {
        return withVerdict(Calculation.of(calculator, input, tables, estimate, doubts));
    }

    private Calculation withVerdict(Calculation calculation) {
        ChargeCheck check = new ChargeCheck(calculation, changed -> attempt(changed, true));
        input.find(Verdict.CHARGED).map(check::verdictOn).ifPresent(calculation.result()::add);
        return calculation;
    }

    boolean isEstimable() {
        return attempt(input, true)
                .filter(result -> result.estimation().isEstimated())
                .isPresent();
    }

    Optional<Shortcut<?>> toLastPublished(List<Missing> missing) {
        return endOnLastHeld(missing, input)
                .filter(way -> attempt(way.appliedTo(input), false).isPresent());
    }

    Optional<Shortcut<?>> toLastEstimable(List<Missing> missing) {
        Missing earliest = earliest(missing);
        return new Estimates(tables)
                .lastDay(earliest.series())
                .filter(earliest.date()::isAfter)
                .flatMap(last -> calculator.upTo(last, input))
                .filter(way -> attempt(way.appliedTo(input), true).isPresent());
    }

    /**
     * The result up to the last available value, for when later values are neither published nor projected. Only an
     * amount of money is cut short like this: a rate or a schedule for a shorter period would answer another question.
     */
    Optional<Calculation> toLastHeld(List<Missing> missing, boolean estimate) {
        Missing earliest = earliest(missing);
        SeriesInfo info = Catalogue.get(earliest.series());
        Optional<LocalDate> last = lastDayHeld(earliest);
        boolean monthlyIndex = info.frequency() == Frequency.MONTHLY && info.measure() == Measure.PRICE_INDEX;
        // With estimates off, only a monthly index cuts the period short. A daily table is just a few days behind, and
        // the user can look up its missing value.
        if (last.isEmpty()
                || !calculator.mayStopEarly()
                || earliest.after() != null
                || typed(earliest.series()).after(earliest.date()).isPresent()
                || !(monthlyIndex || estimate)) {
            return Optional.empty();
        }
        Text remark = monthlyIndex
                ? Text.of("sentence.month-not-out", info.name(), info.shown(earliest.date()), info.shown(last.get()))
                : Text.of("sentence.table-ends", info.name(), info.shown(last.get()));
        return endOnLastHeld(missing, input)
                .filter(way -> way.shown() instanceof Value.Day)
                .flatMap(way -> attempt(way.appliedTo(input), estimate)
                        .filter(shorter -> shorter.result().headlineValue() instanceof Value.Money)
                        .map(shorter -> withVerdict(shorter.stoppedOn(way.shown(), remark))));
    }

    /** What has accrued by today, if the period is still running, and the exact figure up to the last published day. */
    List<Companion> companions(Calculation estimated, LocalDate today) {
        List<Companion> companions = new ArrayList<>();
        Optional<Calculation> soFar = calculator.soFar(today, estimated.input()).flatMap(part -> attempt(part, true));
        soFar.ifPresent(accrued -> companions.add(new Companion("estimate.so-far", day(today), accrued)));
        Calculation shortest = soFar.orElse(estimated);
        List<Missing> replaced = shortest.estimation().replaced();
        if (!replaced.isEmpty() && earliest(replaced).after() == null) {
            endOnLastExact(replaced, shortest.input())
                    .flatMap(way -> exact(way.appliedTo(shortest.input()))
                            .map(exact -> new Companion(labelOf(exact), way.shown(), exact)))
                    .ifPresent(companions::add);
        }
        return companions;
    }

    /**
     * Recurring debts can stay exact past their table's end: with October's IPC held, an instalment that needs November's may
     * not fall due until 10 December. So the last exact day is searched for, by halving the months after the table's end.
     */
    private Optional<Shortcut<?>> endOnLastExact(List<Missing> missing, Input longer) {
        boolean recurs = calculator
                .description()
                .list(ListField.Role.RECURRING_DEBTS)
                .filter(list -> !longer.rows(list).isEmpty())
                .isPresent();
        boolean onlyMonthly =
                missing.stream().allMatch(value -> Catalogue.get(value.series()).frequency() == Frequency.MONTHLY);
        Optional<LocalDate> held = lastDayHeld(missing);
        if (!recurs || !onlyMonthly || held.isEmpty()) {
            return endOnLastHeld(missing, longer);
        }
        LocalDate exactOn = held.get();
        LocalDate tooLate = exactOn.plusMonths(MOST_MONTHS_STILL_EXACT);
        while (tooLate.isAfter(exactOn.plusDays(1))) {
            LocalDate middle = exactOn.plusDays(DAYS.between(exactOn, tooLate) / 2);
            Optional<Shortcut<?>> shorter = calculator.upTo(middle, longer);
            if (shorter.isEmpty() || lacksAValue(shorter.get().appliedTo(longer))) {
                tooLate = middle;
            } else {
                exactOn = middle;
            }
        }
        return calculator.upTo(exactOn, longer);
    }

    /** A final date that is refused for another reason, such as a payment after it, is too early and not too late. */
    private boolean lacksAValue(Input changed) {
        try {
            checkAndCalculate(changed, false);
            return false;
        } catch (Refusal refusal) {
            return refusal instanceof NotPublishedException;
        }
    }

    private static String labelOf(Calculation unestimated) {
        if (unestimated.restsOnTypedChange()) {
            return "estimate.typed-until";
        }
        return unestimated.restsOnReconstructedTable() ? "estimate.reconstructed-until" : "estimate.exact-until";
    }

    /**
     * A result with no estimated value. It first tries with estimates allowed, because a result calculated with them
     * forbidden has a link that also turns them off in the form.
     */
    private Optional<Calculation> exact(Input changed) {
        return attempt(changed, true)
                .filter(result -> !result.estimation().isEstimated())
                .or(() -> attempt(changed, false));
    }

    /**
     * The change that ends the period at the last available value. If several tables lack values, the one that ends
     * first sets the date.
     */
    private Optional<Shortcut<?>> endOnLastHeld(List<Missing> missing, Input longer) {
        return lastDayHeld(missing).flatMap(lastHeld -> calculator.upTo(lastHeld, longer));
    }

    private Optional<LocalDate> lastDayHeld(List<Missing> missing) {
        return missing.stream().flatMap(value -> lastDayHeld(value).stream()).min(Comparator.naturalOrder());
    }

    /** The last day covered by the value before a missing one. A monthly value, stored or typed, covers its whole month. */
    private Optional<LocalDate> lastDayHeld(Missing value) {
        Optional<LocalDate> stored = Optional.ofNullable(value.before());
        if (Catalogue.get(value.series()).frequency() != Frequency.MONTHLY) {
            return stored;
        }
        return Stream.concat(stored.stream(), typed(value.series()).before(value.date()).map(Source::date).stream())
                .max(Comparator.naturalOrder())
                .map(month -> YearMonth.from(month).atEndOfMonth());
    }

    private Series typed(String series) {
        return typed.getOrDefault(series, Series.empty(series));
    }

    private static Missing earliest(List<Missing> missing) {
        return Collections.min(
                missing,
                Comparator.comparing(Missing::date)
                        .thenComparing(value -> Objects.requireNonNullElse(value.before(), LocalDate.MIN)));
    }

    /** The result of a modified input; empty if it is refused. */
    private Optional<Calculation> attempt(Input changed, boolean estimate) {
        try {
            return Optional.of(checkAndCalculate(changed, estimate));
        } catch (Refusal stillRefused) {
            return Optional.empty();
        }
    }

    /** The amount charged is dropped, because the bill is for the original date and says nothing of another's total. */
    private Calculation checkAndCalculate(Input asChanged, boolean estimate) {
        Input changed = asChanged.without(Verdict.CHARGED);
        Checks checks = new Checks(changed);
        calculator.check(changed, checks);
        checks.throwIfAny();
        return Calculation.of(calculator, changed, tables, estimate, doubts);
    }
}
