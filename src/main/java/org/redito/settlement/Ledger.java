package org.redito.settlement;

import static org.redito.core.Decimals.NO_CENTS;
import static org.redito.core.Value.day;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.core.AccrualRule;
import org.redito.core.NotPublishedException;
import org.redito.core.SeriesDay;
import org.redito.core.Working;

/**
 * Settles debts and payments under their {@link DebtTerms}. It brings the balance up to date at each <em>cut</em>: a
 * payment, the day before a change of rate, a capitalisation, and the final date. At a cut, in this order, the balance
 * accrues interest, the debts that have fallen due join it, the day's payments are applied, and any capitalisation adds
 * the unpaid interest to the principal.
 */
public final class Ledger {

    /** Ties are broken too, so that the order of the input never changes the lines. */
    private static final Comparator<Debt> DEBT_ORDER =
            Comparator.comparing(Debt::due).thenComparing(Debt::amount).thenComparing(Debt::label);

    private static final int MOST_LABELS_A_DAY = 3;

    private final DebtTerms terms;
    private final Working working;
    private final Deque<Debt> waiting;
    private final Map<LocalDate, List<Payment>> paidByDay;
    private final Map<LocalDate, RateChange> changeAfterCut = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<EarlierInterest> earlierByLine = new ArrayList<>();
    private final List<BigDecimal> secondByLine = new ArrayList<>();

    private Stretch stretch;
    private BigDecimal principal = NO_CENTS;
    private UnpaidInterest unpaid = UnpaidInterest.NONE;
    private BigDecimal totalInterest = NO_CENTS;
    private BigDecimal credit = NO_CENTS;
    private LocalDate accruedTo = LocalDate.MIN;
    private boolean carriesBalance;

    private boolean firstJustSetAside;
    private boolean secondJustSetAside;

    /**
     * The date of the first change of rate that set the first rate's interest aside, at which either rate compounded
     * both before and after. From then on a payment covers that interest before the second rate's. The user
     * is warned when one does, if the second rate compounds.
     */
    private Optional<LocalDate> paidBeforeSecondSince = Optional.empty();

    private Ledger(List<Debt> debts, List<Payment> payments, DebtTerms terms, Working working) {
        this.terms = terms;
        this.stretch = terms.on(Stretch.FROM_THE_START);
        this.working = working;
        this.waiting = new ArrayDeque<>(debts.stream().sorted(DEBT_ORDER).toList());
        this.paidByDay = payments.stream().collect(Collectors.groupingBy(Payment::date));
        for (RateChange change : terms.changes()) {
            changeAfterCut.put(terms.paymentEndingOn(change.after().from().minusDays(1)), change);
        }
    }

    /** Settles a case at a single rate, with no VAT or capitalisation. */
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, AccrualRule rule, Working working) {
        return settle(debts, payments, finalDate, DebtTerms.at(new Rate.Published("", rule)), working);
    }

    /** @deprecated use {@link #settle(List, List, LocalDate, DebtTerms, Working)} */
    @Deprecated
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, Terms terms, Working working) {
        return settle(debts, payments, finalDate, terms.asDebtTerms(), working);
    }

    /**
     * @param finalDate not before any debt or payment; stretches and capitalisations after it change nothing
     * @param working gives the table values, and receives their sources and any warning
     * @throws NotPublishedException naming every value that the rest of the case may need
     */
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, DebtTerms terms, Working working) {
        if (Stream.concat(debts.stream().map(Debt::due), payments.stream().map(Payment::date))
                .anyMatch(finalDate::isBefore)) {
            throw new IllegalArgumentException("A debt or payment lies after " + finalDate);
        }
        return new Ledger(debts, payments, terms, working).settle(finalDate);
    }

    private Settlement settle(LocalDate finalDate) {
        NavigableSet<LocalDate> cuts = new TreeSet<>(paidByDay.keySet());
        Stream.concat(changeAfterCut.keySet().stream(), terms.capitalisations().stream())
                .filter(finalDate::isAfter)
                .forEach(cuts::add);
        cuts.add(finalDate);
        terms.secondRateBase().ifPresent(part -> checkSecondRateBase(part, cuts));
        for (LocalDate cut : cuts) {
            try {
                accrueTo(cut);
            } catch (NotPublishedException first) {
                working.require(stillNeeded(cuts.tailSet(cut, true)));
                throw first;
            }
            takePayments(cut);
            if (terms.capitalisations().contains(cut) && unpaid.total().signum() > 0) {
                capitalise(cut);
            }
            RateChange change = changeAfterCut.get(cut);
            if (change != null) {
                setAsideAt(change);
            }
        }
        // What is left falls due on the final day itself, and has earned nothing.
        waiting.forEach(debt -> join(debt, accruedTo));
        if (terms.vat().applies()) {
            BigDecimal vat = terms.vat().on(unpaid.total());
            write(new Line.Taxed(
                    finalDate, unpaid.total(), vat, principal, balance().add(vat)));
        }
        MonthCount.warnIfCutsChangeIt(lines, working);
        return new Settlement(
                principal,
                unpaid.total(),
                totalInterest,
                credit,
                List.copyOf(lines),
                List.copyOf(earlierByLine),
                List.copyOf(secondByLine),
                terms.vat());
    }

    /**
     * A base for the second rate is allowed only on a single debt with no cut before the final date. After a payment or
     * a change of rate, no rule says how much of the balance would belong to that base.
     */
    private void checkSecondRateBase(BigDecimal part, Set<LocalDate> cuts) {
        if (waiting.size() != 1
                || cuts.size() != 1
                || part.compareTo(waiting.getFirst().amount()) > 0) {
            throw new IllegalArgumentException("The second rate's base, " + part
                    + ", must be part of a single debt with no earlier payment or change");
        }
    }

    /** Switches to the stretch in force just before a cut, and returns the last day that accrues interest for that cut. */
    private LocalDate moveTo(LocalDate cut) {
        LocalDate end = terms.lastDayEarnedBy(cut);
        stretch = terms.on(end);
        if (!rule().endValueDate(cut).equals(end)) {
            throw new IllegalArgumentException("The rate from " + stretch.from()
                    + " and the first rate disagree on whether the payment day earns");
        }
        return end;
    }

    private AccrualRule rule() {
        return terms.accruals().ruleOf(stretch.rate());
    }

    private void accrueTo(LocalDate cut) {
        LocalDate end = moveTo(cut);
        carriesBalance = principal.signum() != 0 || unpaid.growsUnder(stretch);
        if (carriesBalance) {
            Earnings earned = earn(new Accruals.Owed(principal, principal, unpaid), accruedTo, end);
            write(new Line.Carried(cut, earned, principal, balance()));
        }
        while (!waiting.isEmpty() && joinsAt(waiting.getFirst(), cut)) {
            join(waiting.getFirst(), end);
            waiting.removeFirst();
        }
        accruedTo = end;
    }

    private boolean joinsAt(Debt debt, LocalDate cut) {
        AccrualRule rule = rule();
        return !debt.due().isAfter(cut) && !rule.startValueDate(debt.due()).isAfter(rule.endValueDate(cut));
    }

    private void join(Debt debt, LocalDate end) {
        BigDecimal creditUsed = credit.min(debt.amount());
        BigDecimal base = debt.amount().subtract(creditUsed);
        LocalDate start = rule().startValueDate(debt.due());
        Optional<Earnings> earned = Optional.empty();
        if (base.signum() > 0 && end.isAfter(start)) {
            earned = Optional.of(earn(
                    new Accruals.Owed(base, terms.secondRateBase().orElse(base), UnpaidInterest.NONE), start, end));
        }
        credit = credit.subtract(creditUsed);
        principal = principal.add(base);
        write(new Line.Joined(debt, creditUsed, earned, principal, balance()));
    }

    private Earnings earn(Accruals.Owed owed, LocalDate start, LocalDate end) {
        Earnings earned = terms.accruals().earn(stretch, owed, start, end, working);
        working.estimates().weigh(earned.first().accrual(), earned.first().base());
        principal = principal.add(earned.adjustment());
        unpaid = unpaid.plus(earned);
        totalInterest = totalInterest.add(earned.interest());
        if (earned.first().amount().signum() < 0) {
            working.warn("negative-interest");
        }
        return earned;
    }

    /** Payments to the principal come first, on a line of their own. */
    private void takePayments(LocalDate date) {
        List<Payment> ordinary = new ArrayList<>();
        List<Payment> toPrincipal = new ArrayList<>();
        for (Payment payment : paidByDay.getOrDefault(date, List.of())) {
            (payment.appliesTo() == Payment.AppliesTo.PRINCIPAL ? toPrincipal : ordinary).add(payment);
        }
        // If the payments to the principal exceed it, all the day's payments share one line: with no principal left,
        // both kinds go to interest.
        if (sumOf(toPrincipal).compareTo(principal) > 0) {
            toPrincipal.addAll(ordinary);
            ordinary.clear();
        }
        if (sumOf(toPrincipal).signum() > 0) {
            pay(date, toPrincipal, Payment.AppliesTo.PRINCIPAL);
        }
        if (sumOf(ordinary).signum() > 0 || unpaid.first().signum() < 0) {
            pay(date, ordinary, Payment.AppliesTo.INTEREST_FIRST);
        }
    }

    private void pay(LocalDate date, List<Payment> payments, Payment.AppliesTo appliesTo) {
        BigDecimal amount = sumOf(payments);
        BigDecimal straightToPrincipal = appliesTo == Payment.AppliesTo.PRINCIPAL ? amount.min(principal) : NO_CENTS;
        BigDecimal rest = amount.subtract(straightToPrincipal);
        BigDecimal vat = terms.vat().inPayment(rest, unpaid.taxable());
        UnpaidInterest left = unpaid.after(rest.subtract(vat));
        BigDecimal toInterest = unpaid.total().subtract(left.total());
        BigDecimal pastInterest = amount.subtract(vat).subtract(toInterest);
        BigDecimal toPrincipal = pastInterest.min(principal);
        BigDecimal toCredit = pastInterest.subtract(toPrincipal);
        boolean secondCompounds = stretch.secondRate().filter(Rate::compounds).isPresent();
        if (secondCompounds
                && left.earlier().compareTo(unpaid.earlier()) < 0
                && left.second().signum() > 0) {
            paidBeforeSecondSince.ifPresent(since -> working.warn("earlier-interest-first", day(since)));
        }
        unpaid = left;
        principal = principal.subtract(toPrincipal);
        credit = credit.add(toCredit);
        write(new Line.Paid(
                date, amount, toInterest, toPrincipal, toCredit, principal, balance(), labelOf(payments), appliesTo));
    }

    private static BigDecimal sumOf(List<Payment> payments) {
        return payments.stream().map(Payment::amount).reduce(NO_CENTS, BigDecimal::add);
    }

    private static String labelOf(List<Payment> payments) {
        List<String> labels = payments.stream()
                .map(Payment::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return labels.stream()
                .limit(MOST_LABELS_A_DAY)
                .collect(Collectors.joining("; ", "", labels.size() > MOST_LABELS_A_DAY ? "…" : ""));
    }

    private void capitalise(LocalDate date) {
        BigDecimal amount = unpaid.total();
        principal = principal.add(amount);
        unpaid = UnpaidInterest.NONE;
        write(new Line.Capitalised(date, amount, principal, balance()));
    }

    private void setAsideAt(RateChange change) {
        if (!change.firstGoesOn()) {
            if (change.anyCouldGoOn() && paidBeforeSecondSince.isEmpty()) {
                paidBeforeSecondSince = Optional.of(change.after().from());
            }
            unpaid = unpaid.withFirstSetAside();
            firstJustSetAside = true;
        }
        if (!change.secondGoesOn()) {
            unpaid = unpaid.withSecondSetAside();
            secondJustSetAside = true;
        }
    }

    private void write(Line line) {
        lines.add(line);
        secondByLine.add(unpaid.second());
        if (!changeAfterCut.isEmpty()) {
            earlierByLine.add(new EarlierInterest(unpaid.earlier(), firstJustSetAside, secondJustSetAside));
        }
        firstJustSetAside = false;
        secondJustSetAside = false;
    }

    private BigDecimal balance() {
        return principal.add(unpaid.total());
    }

    /**
     * The table values needed by the remaining cuts. Without the missing value we cannot tell whether the debt gets
     * paid off early, so the values of all later cuts are asked for.
     */
    private List<SeriesDay> stillNeeded(SortedSet<LocalDate> cuts) {
        List<SeriesDay> needed = new ArrayList<>();
        boolean owing = carriesBalance;
        LocalDate previous = accruedTo;
        for (LocalDate cut : cuts) {
            LocalDate end = moveTo(cut);
            List<LocalDate> starts = new ArrayList<>(owing ? List.of(previous) : List.of());
            while (!waiting.isEmpty() && joinsAt(waiting.getFirst(), cut)) {
                starts.add(rule().startValueDate(waiting.removeFirst().due()));
                owing = true;
            }
            needed.addAll(terms.accruals()
                    .needs(stretch.rate(), starts.stream().filter(end::isAfter).toList(), end));
            previous = end;
        }
        return needed;
    }
}
