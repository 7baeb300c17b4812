package org.redito.settlement;

import static org.redito.core.Decimals.NO_CENTS;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.redito.core.Accrual;

/** One row of a ledger. Its principal and balance are what is owed after it. */
public sealed interface Line {

    LocalDate date();

    BigDecimal principal();

    BigDecimal balance();

    /** What accrued on this line; empty for a line that covers no day of interest, such as a payment. */
    default Optional<Earnings> earnings() {
        return Optional.empty();
    }

    /** The interest on the balance carried from the previous cut to this one. {@link Ledger} explains cuts. */
    record Carried(LocalDate date, Earnings earned, BigDecimal principal, BigDecimal balance) implements Line {

        /** @deprecated use the constructor that takes {@link Earnings} */
        @Deprecated
        public Carried(
                LocalDate date,
                BigDecimal base,
                Accrual accrual,
                BigDecimal interest,
                BigDecimal principal,
                BigDecimal balance) {
            this(date, Earnings.of(base, accrual, interest), principal, balance);
        }

        @Override
        public Optional<Earnings> earnings() {
            return Optional.of(earned);
        }

        public BigDecimal base() {
            return earned.base();
        }

        public Accrual accrual() {
            return earned.first().accrual();
        }

        public BigDecimal interest() {
            return earned.interest();
        }
    }

    /** A debt, less any credit, joins the balance with what it has earned up to the cut. */
    record Joined(
            Debt debt, BigDecimal creditUsed, Optional<Earnings> earnings, BigDecimal principal, BigDecimal balance)
            implements Line {

        /** @deprecated use the constructor that takes {@link Earnings} */
        @Deprecated
        public Joined(
                Debt debt,
                BigDecimal creditUsed,
                Optional<Accrual> accrual,
                BigDecimal interest,
                BigDecimal principal,
                BigDecimal balance) {
            this(
                    debt,
                    creditUsed,
                    accrual.map(found -> Earnings.of(debt.amount().subtract(creditUsed), found, interest)),
                    principal,
                    balance);
        }

        @Override
        public LocalDate date() {
            return debt.due();
        }

        public BigDecimal base() {
            return debt.amount().subtract(creditUsed);
        }

        /** @deprecated it gives the first rate alone; use {@link #earnings} */
        @Deprecated
        public Optional<Accrual> accrual() {
            return earnings.map(earned -> earned.first().accrual());
        }

        public BigDecimal interest() {
            return earnings.map(Earnings::interest).orElse(NO_CENTS);
        }
    }

    /** One day's payments of one kind. With an amount of zero, it only takes negative interest off the principal. */
    record Paid(
            LocalDate date,
            BigDecimal amount,
            BigDecimal toInterest,
            BigDecimal toPrincipal,
            BigDecimal toCredit,
            BigDecimal principal,
            BigDecimal balance,
            String label,
            Payment.AppliesTo appliesTo)
            implements Line {
        /** @deprecated use the constructor that says what the payment applies to */
        @Deprecated
        public Paid(
                LocalDate date,
                BigDecimal amount,
                BigDecimal toInterest,
                BigDecimal toPrincipal,
                BigDecimal toCredit,
                BigDecimal principal,
                BigDecimal balance,
                String label) {
            this(
                    date,
                    amount,
                    toInterest,
                    toPrincipal,
                    toCredit,
                    principal,
                    balance,
                    label,
                    Payment.AppliesTo.INTEREST_FIRST);
        }

        /** @deprecated use the constructor that takes a label and what the payment applies to */
        @Deprecated
        public Paid(
                LocalDate date,
                BigDecimal amount,
                BigDecimal toInterest,
                BigDecimal toPrincipal,
                BigDecimal toCredit,
                BigDecimal principal,
                BigDecimal balance) {
            this(date, amount, toInterest, toPrincipal, toCredit, principal, balance, "");
        }

        public BigDecimal toVat() {
            return amount.subtract(toInterest).subtract(toPrincipal).subtract(toCredit);
        }
    }

    /** All unpaid interest joins the principal. */
    record Capitalised(LocalDate date, BigDecimal amount, BigDecimal principal, BigDecimal balance) implements Line {}

    /** The last line of a case with VAT: the tax on the interest still unpaid. Only its balance holds any tax. */
    record Taxed(LocalDate date, BigDecimal base, BigDecimal amount, BigDecimal principal, BigDecimal balance)
            implements Line {}
}
