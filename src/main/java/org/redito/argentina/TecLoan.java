package org.redito.argentina;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.money;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Roots;
import org.redito.core.Working;

/**
 * A loan whose rate changes every month.
 *
 * @param vat percent, charged on interest
 */
public record TecLoan(BigDecimal principal, YearMonth firstMonth, Amortisation system, BigDecimal vat) {
    private static final BigDecimal PERCENT_MONTHS = BigDecimal.valueOf(1200);

    public enum Amortisation {
        /** A level instalment, worked out anew each month from the balance and the instalments left. */
        FRENCH,
        /** Equal parts of principal. */
        GERMAN
    }

    public record Row(
            YearMonth month,
            TecRates.Rate rate,
            BigDecimal opening,
            BigDecimal interest,
            BigDecimal principal,
            BigDecimal vat) {

        /** What the borrower pays, VAT included. */
        public BigDecimal installment() {
            return interest.add(principal).add(vat);
        }

        public BigDecimal balance() {
            return opening.subtract(principal);
        }
    }

    /** One row for each rate. The last instalment clears the balance. */
    public List<Row> schedule(List<TecRates.Rate> rates, Working working) {
        List<Row> rows = new ArrayList<>(rates.size());
        BigDecimal balance = principal;
        for (TecRates.Rate rate : rates) {
            int left = rates.size() - rows.size();
            BigDecimal interest = interestOn(balance, rate.loanRate());
            BigDecimal due = system == Amortisation.FRENCH
                    ? levelInstallment(balance, rate.loanRate(), left).subtract(interest)
                    : equalPart(principal, rates.size());
            Row row = new Row(
                    firstMonth.plusMonths(rows.size()),
                    rate,
                    balance,
                    interest,
                    left == 1 ? balance : due.min(balance),
                    vatOn(interest));
            rows.add(row);
            balance = row.balance();
        }
        explainFirst(rows.get(0), rows.size(), working);
        return rows;
    }

    public static BigDecimal interestOn(BigDecimal balance, BigDecimal annualRate) {
        return balance.multiply(annualRate).divide(PERCENT_MONTHS, 2, HALF_UP);
    }

    /** The yearly rate, in percent, at which the instalments are worth the principal: their internal rate of return. */
    public Optional<BigDecimal> effectiveAnnualCost(List<Row> rows, Working working) {
        double[] shares = rows.stream()
                .mapToDouble(row -> row.installment().divide(principal, PRECISE).doubleValue())
                .toArray();
        OptionalDouble monthly = Roots.between(rate -> presentValue(shares, rate) - 1, -0.5, 10);
        if (monthly.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal cost = Decimals.round(100 * (Math.pow(1 + monthly.getAsDouble(), 12) - 1), 2);
        working.step(
                "annual-cost",
                Formula.of("((1 + {0})^12 − 1) × 100", Decimals.round(monthly.getAsDouble(), 10)),
                percent(cost));
        return Optional.of(cost);
    }

    private static double presentValue(double[] payments, double rate) {
        double value = 0;
        for (int month = payments.length - 1; month >= 0; month--) {
            value = (value + payments[month]) / (1 + rate);
        }
        return value;
    }

    private BigDecimal vatOn(BigDecimal interest) {
        return Decimals.cents(interest.multiply(vat).movePointLeft(2));
    }

    private static BigDecimal equalPart(BigDecimal amount, int parts) {
        return amount.divide(BigDecimal.valueOf(parts), 2, HALF_UP);
    }

    private static BigDecimal levelInstallment(BigDecimal balance, BigDecimal annualRate, int left) {
        if (annualRate.signum() == 0) {
            return equalPart(balance, left);
        }
        BigDecimal monthly = annualRate.divide(PERCENT_MONTHS, PRECISE);
        return balance.multiply(monthly).divide(ONE.subtract(ONE.add(monthly).pow(-left, PRECISE)), 2, HALF_UP);
    }

    private void explainFirst(Row row, int installments, Working working) {
        BigDecimal rate = row.rate().loanRate();
        working.step("first-interest", Formula.of("{0} × {1} / 1200", principal, rate), money(row.interest()));
        if (system == Amortisation.FRENCH && rate.signum() != 0) {
            working.step(
                    "first-installment",
                    Formula.of("{0} × ({1} / 1200) / (1 − (1 + {1} / 1200)^−{2})", principal, rate, installments),
                    money(row.interest().add(row.principal())));
        } else {
            working.step("equal-principal", Formula.of("{0} / {1}", principal, installments), money(row.principal()));
        }
        if (vat.signum() != 0) {
            working.step("first-vat", Formula.of("{0} × {1} / 100", row.interest(), vat), money(row.vat()));
        }
    }
}
