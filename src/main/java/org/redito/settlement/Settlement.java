package org.redito.settlement;

import java.math.BigDecimal;
import java.util.List;

/**
 * A case on its final date.
 *
 * @param totalInterest all that accrued, paid or not
 * @param credit what was paid beyond all that was owed
 * @param earlierInterest one for each line; none when the case has a single rate
 */
public record Settlement(
        BigDecimal principal,
        BigDecimal unpaidInterest,
        BigDecimal totalInterest,
        BigDecimal credit,
        List<Line> lines,
        List<EarlierInterest> earlierInterest) {
    public Settlement(
            BigDecimal principal,
            BigDecimal unpaidInterest,
            BigDecimal totalInterest,
            BigDecimal credit,
            List<Line> lines) {
        this(principal, unpaidInterest, totalInterest, credit, lines, List.of());
    }

    public BigDecimal total() {
        return principal.add(unpaidInterest);
    }
}
