package org.redito.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Decimals;
import org.redito.core.NotPublishedException;
import org.redito.core.SeriesDay;
import org.redito.core.Working;

/**
 * Settles many debts and payments under any accrual rule. It cuts at each payment date and at the final date. At a
 * cut the balance accrues, the debts due since join it, and the payment goes to interest, then to principal.
 */
public final class Ledger {
    /** A full order, so that the order of the input cannot show in the result. */
    private static final Comparator<Debt> DEBT_ORDER =
            Comparator.comparing(Debt::due).thenComparing(Debt::amount).thenComparing(Debt::label);

    private final AccrualRule rule;
    private final Working working;
    private final Deque<Debt> waiting;
    private final NavigableMap<LocalDate, BigDecimal> paidByDay = new TreeMap<>();
    private final List<Line> lines = new ArrayList<>();
    private BigDecimal principal = Decimals.NO_CENTS;
    private BigDecimal unpaidInterest = Decimals.NO_CENTS;
    private BigDecimal totalInterest = Decimals.NO_CENTS;
    private BigDecimal credit = Decimals.NO_CENTS;
    private LocalDate accruedTo = LocalDate.MIN;
    private boolean carriesBalance;

    private Ledger(List<Debt> debts, List<Payment> payments, AccrualRule rule, Working working) {
        this.rule = rule;
        this.working = working;
        this.waiting = new ArrayDeque<>(debts.stream().sorted(DEBT_ORDER).toList());
        payments.forEach(payment -> paidByDay.merge(payment.date(), payment.amount(), BigDecimal::add));
    }

    /**
     * @param finalDate not before any debt or payment
     * @throws NotPublishedException naming every value that the rest of the case may need
     */
    public static Settlement settle(
            List<Debt> debts, List<Payment> payments, LocalDate finalDate, AccrualRule rule, Working working) {
        if (Stream.concat(debts.stream().map(Debt::due), payments.stream().map(Payment::date))
                .anyMatch(finalDate::isBefore)) {
            throw new IllegalArgumentException("A debt or payment lies after " + finalDate);
        }
        return new Ledger(debts, payments, rule, working).settle(finalDate);
    }

    private Settlement settle(LocalDate finalDate) {
        NavigableSet<LocalDate> cuts = new TreeSet<>(paidByDay.keySet());
        cuts.add(finalDate);
        for (LocalDate cut : cuts) {
            try {
                accrueTo(cut);
            } catch (NotPublishedException first) {
                working.require(stillNeeded(cuts.tailSet(cut, true)));
                throw first;
            }
            BigDecimal paid = paidByDay.getOrDefault(cut, Decimals.NO_CENTS);
            if (paid.signum() > 0 || unpaidInterest.signum() < 0) {
                pay(cut, paid);
            }
        }
        // What is left falls due on the final day itself, and has earned nothing.
        waiting.forEach(debt -> join(debt, accruedTo));
        return new Settlement(principal, unpaidInterest, totalInterest, credit, List.copyOf(lines));
    }

    private void accrueTo(LocalDate cut) {
        LocalDate end = rule.endValueDate(cut);
        BigDecimal base = rule.capitalises() ? balance() : principal;
        carriesBalance = base.signum() != 0;
        if (carriesBalance) {
            Accrual accrual = rule.accrual(accruedTo, end, working);
            BigDecimal interest = charge(accrual, base);
            lines.add(new Line.Carried(cut, base, accrual, interest, principal, balance()));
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
        lines.add(new Line.Joined(debt, creditUsed, accrual, interest, principal, balance()));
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

    private void pay(LocalDate date, BigDecimal amount) {
        // Negative interest makes this share negative, which leaves that much more for the principal.
        BigDecimal toInterest = amount.min(unpaidInterest);
        BigDecimal toPrincipal = amount.subtract(toInterest).min(principal);
        BigDecimal toCredit = amount.subtract(toInterest).subtract(toPrincipal);
        unpaidInterest = unpaidInterest.subtract(toInterest);
        principal = principal.subtract(toPrincipal);
        credit = credit.add(toCredit);
        lines.add(new Line.Paid(date, amount, toInterest, toPrincipal, toCredit, principal, balance()));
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
            LocalDate end = rule.endValueDate(cut);
            if (owing) {
                needed.addAll(rule.needs(previous, end));
            }
            while (!waiting.isEmpty() && joinsAt(waiting.getFirst(), cut)) {
                LocalDate start = rule.startValueDate(waiting.removeFirst().due());
                if (end.isAfter(start)) {
                    needed.addAll(rule.needs(start, end));
                }
            }
            owing = true;
            previous = end;
        }
        return needed;
    }
}
