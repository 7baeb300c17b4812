package org.redito.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Decimals;
import org.redito.core.NotPublishedException;
import org.redito.core.SeriesDay;
import org.redito.core.Working;

/**
 * Settles many debts and payments under any accrual rules. It cuts at each payment, change of rate and capitalisation,
 * and at the final date. At a cut the balance accrues, the debts due since join it, the payment goes to interest and
 * then to principal, and on a capitalisation date the interest left joins the principal.
 */
public final class Ledger {
    /** A full order, so that the order of the input cannot show in the result. */
    private static final Comparator<Debt> DEBT_ORDER =
            Comparator.comparing(Debt::due).thenComparing(Debt::amount).thenComparing(Debt::label);

    private static final int MOST_LABELS_A_DAY = 3;

    private final Terms terms;
    private final Working working;
    private final Deque<Debt> waiting;
    private final Map<LocalDate, List<Payment>> paidByDay;
    private final List<Line> lines = new ArrayList<>();
    private final List<EarlierInterest> earlierByLine = new ArrayList<>();
    private AccrualRule rule;
    private BigDecimal principal = Decimals.NO_CENTS;
    private BigDecimal unpaidInterest = Decimals.NO_CENTS;
    private BigDecimal totalInterest = Decimals.NO_CENTS;
    private BigDecimal credit = Decimals.NO_CENTS;
    private LocalDate accruedTo = LocalDate.MIN;
    private boolean carriesBalance;

    /** The part of the unpaid interest that comes from earlier stretches. */
    private BigDecimal earlierInterest = Decimals.NO_CENTS;

    private boolean rateJustChanged;

    private Ledger(List<Debt> debts, List<Payment> payments, Terms terms, Working working) {
        this.terms = terms;
        this.rule = terms.rule();
        this.working = working;
        this.waiting = new ArrayDeque<>(debts.stream().sorted(DEBT_ORDER).toList());
        this.paidByDay = payments.stream().collect(Collectors.groupingBy(Payment::date));
    }

    /** Under a single rule. */
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, AccrualRule rule, Working working) {
        return settle(debts, payments, finalDate, Terms.of(rule), working);
    }

    /**
     * @param finalDate not before any debt or payment; stretches and capitalisations after it change nothing
     * @throws NotPublishedException naming every value that the rest of the case may need
     */
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, Terms terms, Working working) {
        if (Stream.concat(debts.stream().map(Debt::due), payments.stream().map(Payment::date))
                .anyMatch(finalDate::isBefore)) {
            throw new IllegalArgumentException("A debt or payment lies after " + finalDate);
        }
        return new Ledger(debts, payments, terms, working).settle(finalDate);
    }

    private Settlement settle(LocalDate finalDate) {
        NavigableSet<LocalDate> cuts = new TreeSet<>(paidByDay.keySet());
        Stream.concat(terms.rateChanges(), terms.capitalisations().stream())
                .filter(finalDate::isAfter)
                .forEach(cuts::add);
        cuts.add(finalDate);
        Set<LocalDate> rateChanges = terms.rateChanges().collect(Collectors.toSet());
        for (LocalDate cut : cuts) {
            rule = terms.upTo(cut);
            try {
                accrueTo(cut);
            } catch (NotPublishedException first) {
                working.require(stillNeeded(cuts.tailSet(cut, true)));
                throw first;
            }
            List<Payment> paid = paidByDay.getOrDefault(cut, List.of());
            if (paid.stream().anyMatch(payment -> payment.amount().signum() > 0)
                    || newerInterest().signum() < 0) {
                pay(cut, paid);
            }
            if (terms.capitalisations().contains(cut) && unpaidInterest.signum() > 0) {
                capitalise(cut);
            }
            if (rateChanges.contains(cut)) {
                earlierInterest = unpaidInterest;
                rateJustChanged = true;
            }
        }
        // What is left falls due on the final day itself, and has earned nothing.
        waiting.forEach(debt -> join(debt, accruedTo));
        return new Settlement(
                principal, unpaidInterest, totalInterest, credit, List.copyOf(lines), List.copyOf(earlierByLine));
    }

    private void accrueTo(LocalDate cut) {
        LocalDate end = rule.endValueDate(cut);
        BigDecimal base = rule.capitalises() ? principal.add(newerInterest()) : principal;
        carriesBalance = base.signum() != 0;
        if (carriesBalance) {
            Accrual accrual = rule.accrual(accruedTo, end, working);
            BigDecimal interest = charge(accrual, base);
            write(new Line.Carried(cut, base, accrual, interest, principal, balance()));
        }
        while (!waiting.isEmpty() && joinsAt(waiting.getFirst(), cut)) {
            join(waiting.getFirst(), end);
            waiting.removeFirst();
        }
        accruedTo = end;
    }

    private boolean joinsAt(Debt debt, LocalDate cut) {
        return !debt.due().isAfter(cut) && !rule.startValueDate(debt.due()).isAfter(rule.endValueDate(cut));
    }

    private void join(Debt debt, LocalDate end) {
        BigDecimal creditUsed = credit.min(debt.amount());
        BigDecimal base = debt.amount().subtract(creditUsed);
        LocalDate start = rule.startValueDate(debt.due());
        Optional<Accrual> accrual = base.signum() > 0 && end.isAfter(start)
                ? Optional.of(rule.accrual(start, end, working))
                : Optional.empty();
        BigDecimal interest = accrual.map(found -> charge(found, base)).orElse(Decimals.NO_CENTS);
        credit = credit.subtract(creditUsed);
        principal = principal.add(base);
        write(new Line.Joined(debt, creditUsed, accrual, interest, principal, balance()));
    }

    private BigDecimal charge(Accrual accrual, BigDecimal base) {
        BigDecimal interest = accrual.interestOn(base, 2);
        working.estimates().weigh(accrual, base);
        unpaidInterest = unpaidInterest.add(interest);
        totalInterest = totalInterest.add(interest);
        if (interest.signum() < 0) {
            working.warn("negative-interest");
        }
        return interest;
    }

    private void pay(LocalDate date, List<Payment> payments) {
        BigDecimal amount = payments.stream().map(Payment::amount).reduce(Decimals.NO_CENTS, BigDecimal::add);
        BigDecimal toEarlier = amount.min(earlierInterest);
        // Negative interest makes the second share negative, which leaves that much more for the principal.
        BigDecimal toInterest = toEarlier.add(amount.subtract(toEarlier).min(newerInterest()));
        BigDecimal toPrincipal = amount.subtract(toInterest).min(principal);
        BigDecimal toCredit = amount.subtract(toInterest).subtract(toPrincipal);
        earlierInterest = earlierInterest.subtract(toEarlier);
        unpaidInterest = unpaidInterest.subtract(toInterest);
        principal = principal.subtract(toPrincipal);
        credit = credit.add(toCredit);
        write(new Line.Paid(date, amount, toInterest, toPrincipal, toCredit, principal, balance(), labelOf(payments)));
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
        BigDecimal amount = unpaidInterest;
        principal = principal.add(amount);
        unpaidInterest = Decimals.NO_CENTS;
        earlierInterest = Decimals.NO_CENTS;
        write(new Line.Capitalised(date, amount, principal, balance()));
    }

    private void write(Line line) {
        lines.add(line);
        if (!terms.stretches().isEmpty()) {
            earlierByLine.add(new EarlierInterest(earlierInterest, rateJustChanged));
        }
        rateJustChanged = false;
    }

    private BigDecimal newerInterest() {
        return unpaidInterest.subtract(earlierInterest);
    }

    private BigDecimal balance() {
        return principal.add(unpaidInterest);
    }

    /** Past a missing value the balance is unknown, so every later stretch is taken to be needed. */
    private List<SeriesDay> stillNeeded(SortedSet<LocalDate> cuts) {
        List<SeriesDay> needed = new ArrayList<>();
        boolean owing = carriesBalance;
        LocalDate previous = accruedTo;
        for (LocalDate cut : cuts) {
            rule = terms.upTo(cut);
            LocalDate end = rule.endValueDate(cut);
            if (owing) {
                needed.addAll(rule.needs(previous, end));
            }
            while (!waiting.isEmpty() && joinsAt(waiting.getFirst(), cut)) {
                LocalDate start = rule.startValueDate(waiting.removeFirst().due());
                owing = true;
                if (end.isAfter(start)) {
                    needed.addAll(rule.needs(start, end));
                }
            }
            previous = end;
        }
        return needed;
    }
}
