package org.redito.argentina;

import static java.math.RoundingMode.HALF_UP;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.redito.core.Codes;
import org.redito.core.Formula;
import org.redito.core.SeriesDay;
import org.redito.core.Working;

/** The indices that adjust an amount by the ratio of two of their values. */
public enum PriceIndex {
    CER,
    UVA,
    ICL;

    public String seriesId() {
        return "ar-" + Codes.of(this);
    }

    /** The amount at the target date, to the cent. */
    public BigDecimal adjust(BigDecimal amount, LocalDate base, LocalDate target, Working working) {
        working.require(List.of(new SeriesDay(seriesId(), base), new SeriesDay(seriesId(), target)));
        BigDecimal baseValue = working.read(seriesId(), base);
        BigDecimal targetValue = working.read(seriesId(), target);
        BigDecimal total = amount.multiply(targetValue).divide(baseValue, 2, HALF_UP);
        working.step(
                "indexed",
                Formula.of("{0} × {1} / {2}", amount, targetValue, baseValue),
                money(total),
                day(base),
                day(target));
        return total;
    }
}
