package org.redito.settlement;

import java.math.BigDecimal;
import java.util.List;

/**
 * A case on its final date.
 *
 * @param totalInterest all that accrued, paid or not
 * @param credit what was paid beyond all that was owed
 */
public record Settlement(
        BigDecimal principal,
        BigDecimal unpaidInterest,
        BigDecimal totalInterest,
        BigDecimal credit,
        List<Line> lines) {

    public BigDecimal total() {
        return principal.add(unpaidInterest);
    }
}
