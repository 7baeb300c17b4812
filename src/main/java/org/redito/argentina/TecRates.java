package org.redito.argentina;

import static org.redito.core.Value.month;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redito.core.Decimals;
import org.redito.core.Origin;
import org.redito.core.SeriesDay;
import org.redito.core.Source;
import org.redito.core.Working;

/**
 * The rate that each instalment of a TEC loan pays.
 *
 * @param assumedTec stands in, visibly, for months that the table lacks; a published TEC always wins
 */
public record TecRates(BigDecimal spread, Optional<BigDecimal> assumedTec) {
    public static final String SERIES = "ar-tec";

    private static final int MONTHS_BACK = 2;
    private static final YearMonth MISPRINTED_MONTH = YearMonth.of(2009, 5);

    public record Rate(YearMonth referenceMonth, BigDecimal tec, BigDecimal loanRate, boolean assumed) {}

    public static YearMonth installmentMonthOf(YearMonth referenceMonth) {
        return referenceMonth.plusMonths(MONTHS_BACK);
    }

    public static BigDecimal loanRate(BigDecimal tec, BigDecimal spread) {
        return Decimals.withAtLeast(2, tec.add(spread));
    }

    /** The rates of so many monthly instalments. It fails with every month that is neither held nor assumed. */
    public List<Rate> from(YearMonth firstInstallment, int installments, Working working) {
        List<YearMonth> months = IntStream.range(0, installments)
                .mapToObj(n -> firstInstallment.plusMonths(n - (long) MONTHS_BACK))
                .toList();
        if (assumedTec.isEmpty()) {
            working.require(months.stream()
                    .map(month -> new SeriesDay(SERIES, month.atDay(1)))
                    .toList());
        }
        List<Rate> rates = months.stream().map(month -> rate(month, working)).toList();
        if (assumedTec.isPresent()) {
            rates.stream()
                    .filter(Rate::assumed)
                    .findFirst()
                    .ifPresentOrElse(
                            first -> working.warn("assumed-tec", percent(first.tec()), month(first.referenceMonth())),
                            () -> working.warn("assumed-tec-unused"));
        }
        return rates;
    }

    private Rate rate(YearMonth month, Working working) {
        Optional<BigDecimal> held = working.find(SERIES, month.atDay(1));
        BigDecimal tec = Decimals.withAtLeast(2, held.or(() -> assumedTec).orElseThrow());
        if (held.isEmpty()) {
            working.use(new Source(SERIES, month.atDay(1), tec, Origin.TYPED));
        } else if (month.equals(MISPRINTED_MONTH)) {
            working.warn("tec-may-2009");
        }
        return new Rate(month, tec, loanRate(tec, spread), held.isEmpty());
    }
}
