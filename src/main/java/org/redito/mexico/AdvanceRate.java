package org.redito.mexico;

import static org.redito.core.Decimals.PRECISE;
import static org.redito.core.Value.count;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** The TIIE de Fondeo compounded in advance: the last 28 days' growth, carried to a term. */
public final class AdvanceRate {
    public static final int OBSERVED_DAYS = 28;

    private AdvanceRate() {}

    /** The annual rate on a business day, in percent at 4 decimals. */
    public static BigDecimal on(LocalDate date, int term, Working working) {
        TiieIndex index = TiieIndex.of(Compounding.BUSINESS_DAYS, working);
        working.require(index.needs(date));
        BigDecimal earlier = index.explain(date.minusDays(OBSERVED_DAYS), working);
        BigDecimal current = index.explain(date, working);
        BigDecimal growth = current.divide(earlier, PRECISE);
        BigDecimal rate = Decimals.round(Decimals.simpleRate(Decimals.power(growth, term, OBSERVED_DAYS), term), 4);
        working.step(
                "advance-rate",
                Formula.of("(({0} / {1})^({2} / 28) − 1) × 36000 / {2}", current, earlier, term),
                percent(rate),
                count(term));
        return rate;
    }
}
