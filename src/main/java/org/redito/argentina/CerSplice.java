package org.redito.argentina;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Decimals.PRECISE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.redito.core.Decimals;

/** Extends the CER back from its first day with the monthly consumer price index of Greater Buenos Aires. */
public final class CerSplice {
    /** The CER is 1 on this day. */
    public static final LocalDate BASE_DAY = LocalDate.of(2002, 2, 2);

    public static final LocalDate FIRST_DAY = LocalDate.of(1993, 5, 31);

    private CerSplice() {}

    /** The CER of each earlier day, at 16 decimals, as far back as the index runs unbroken. */
    public static SortedMap<LocalDate, BigDecimal> backwards(Map<YearMonth, BigDecimal> priceIndex) {
        SortedMap<LocalDate, BigDecimal> spliced = new TreeMap<>();
        Map<YearMonth, BigDecimal> dailyFactors = new HashMap<>();
        BigDecimal cer = ONE;
        for (LocalDate day = BASE_DAY; day.isAfter(FIRST_DAY); day = day.minusDays(1)) {
            YearMonth month = YearMonth.from(day);
            BigDecimal previous = priceIndex.get(month.minusMonths(1));
            BigDecimal beforeThat = priceIndex.get(month.minusMonths(2));
            if (previous == null || beforeThat == null) {
                break;
            }
            BigDecimal factor = dailyFactors.computeIfAbsent(
                    month, key -> Decimals.power(previous.divide(beforeThat, PRECISE), 1, key.lengthOfMonth()));
            cer = cer.divide(factor, PRECISE);
            spliced.put(day.minusDays(1), Decimals.round(cer, 16));
        }
        return spliced;
    }
}
