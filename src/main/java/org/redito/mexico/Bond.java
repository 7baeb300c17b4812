package org.redito.mexico;

import static java.math.RoundingMode.HALF_UP;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redito.core.Decimals;
import org.redito.core.Roots;
import org.redito.core.Working;

/** A bond of face value 100 on its settlement day. Its quote is a yield or a spread, in percent. */
public interface Bond {

    record CashFlow(LocalDate date, BigDecimal amount) {}

    /** {@code −P′/P} and {@code P″/P} of the dirty price, against the quote as a fraction. */
    record Risk(double modifiedDuration, double convexity) {}

    CouponDates dates();

    /** The annual rate at which the current coupon has accrued. */
    BigDecimal accruedRate();

    /** The coupon of a period, from 1. */
    double coupon(int period);

    double dirtyPrice(double quote);

    Risk risk(double quote);

    /** Writes the steps that lead to the dirty price. */
    void explain(BigDecimal quote, Working working);

    default BigDecimal accrued(int decimals) {
        return accruedRate()
                .multiply(BigDecimal.valueOf(dates().elapsed()))
                .divide(BigDecimal.valueOf(360), decimals, HALF_UP);
    }

    /** Not rounded. */
    default double cleanPrice(double quote) {
        return dirtyPrice(quote) - accruedRate().doubleValue() * dates().elapsed() / 360;
    }

    /** The quote, from −50 % to 1000 %, that gives a clean price. The price falls as it rises, so there is at most one. */
    default OptionalDouble quoteFor(double cleanPrice) {
        return Roots.between(quote -> cleanPrice(quote) - cleanPrice, -50, 1000);
    }

    /** The flows that the price discounts, on the business days when they are paid. */
    default List<CashFlow> cashFlows() {
        int last = dates().remaining();
        return IntStream.rangeClosed(1, last)
                .mapToObj(period -> new CashFlow(
                        dates().paymentDate(period), Decimals.round(coupon(period) + (period == last ? 100 : 0), 6)))
                .toList();
    }

    /**
     * The risk of flows that are each discounted over so many compounding periods.
     *
     * @param growth one plus the rate of a compounding period
     * @param slope how much that rate moves with the quote
     */
    default Risk riskOfFlows(IntToDoubleFunction periodsTo, double growth, double slope) {
        double price = 0;
        double first = 0;
        double second = 0;
        for (int period = 1; period <= dates().remaining(); period++) {
            double time = periodsTo.applyAsDouble(period);
            double value = (coupon(period) + (period == dates().remaining() ? 100 : 0)) * Math.pow(growth, -time);
            price += value;
            first += value * time;
            second += value * time * (time + 1);
        }
        double scale = slope / growth;
        return new Risk(first * scale / price, second * scale * scale / price);
    }
}
