package org.redito.mexico;

import static org.redito.core.Value.count;
import static org.redito.core.Value.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.redito.core.AgreedRate;
import org.redito.core.Formula;
import org.redito.core.InvalidInputException;
import org.redito.core.Working;

/** CETES bought and held to maturity. Money is to the cent. */
public record CetesPurchase(long titles, BigDecimal cost, int days) {
    /** As many whole titles as an amount pays for. */
    public static long titlesFor(BigDecimal amount, BigDecimal price, Working working) {
        BigDecimal titles = amount.divide(price, 0, RoundingMode.DOWN);
        if (titles.signum() == 0) {
            throw InvalidInputException.of("amount", "error.under-one-title", money(price));
        } else if (titles.precision() > 15) {
            throw InvalidInputException.of("amount", "error.result-too-large");
        }
        working.step("cetes-titles", Formula.of("{0} / {1}", amount, price), count(titles.longValue()));
        return titles.longValue();
    }

    public BigDecimal interest(Working working) {
        BigDecimal interest = BigDecimal.valueOf(titles).movePointRight(1).subtract(cost);
        working.step("cetes-interest", Formula.of("{0} × 10 − {1}", titles, cost), money(interest));
        return interest;
    }

    /** The income tax withheld. It falls on the money invested, and its rate is set each year. */
    public BigDecimal withholding(BigDecimal rate, Working working) {
        AgreedRate tax = AgreedRate.pure(rate);
        BigDecimal withheld = tax.interestOn(cost, days, 2);
        working.step("cetes-withholding", tax.formula(cost, days), money(withheld));
        return withheld;
    }
}
