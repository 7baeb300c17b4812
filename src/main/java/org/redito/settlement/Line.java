package org.redito.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.redito.core.Accrual;

/** One row of a ledger. Its principal and balance are what is owed after it. */
public sealed interface Line {

    LocalDate date();

    BigDecimal principal();

    BigDecimal balance();

    /** The balance from the last cut earns interest up to this one. */
    record Carried(
            LocalDate date,
            BigDecimal base,
            Accrual accrual,
            BigDecimal interest,
            BigDecimal principal,
            BigDecimal balance)
            implements Line {}

    /** A debt, less any credit, joins the balance with its interest up to the cut. */
    record Joined(
            Debt debt,
            BigDecimal creditUsed,
            Optional<Accrual> accrual,
            BigDecimal interest,
            BigDecimal principal,
            BigDecimal balance)
            implements Line {

        @Override
        public LocalDate date() {
            return debt.due();
        }

        public BigDecimal base() {
            return debt.amount().subtract(creditUsed);
        }
    }

    /** One day's payments. With an amount of zero, it only takes negative interest off the principal. */
    record Paid(
            LocalDate date,
            BigDecimal amount,
            BigDecimal toInterest,
            BigDecimal toPrincipal,
            BigDecimal toCredit,
            BigDecimal principal,
            BigDecimal balance,
            String label)
            implements Line {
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
    }

    /** All unpaid interest joins the principal. */
    record Capitalised(LocalDate date, BigDecimal amount, BigDecimal principal, BigDecimal balance) implements Line {}
}
