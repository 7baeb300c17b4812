package org.redito.argentina;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Origin;
import org.redito.core.SeriesDay;
import org.redito.core.Source;
import org.redito.core.Working;

/** Interest by one of the BCRA's accumulated percentages. The first and the last day both count. */
public enum BcraAccrual implements AccrualRule {
    TIM("ar-tim"),
    PASIVA_JUSTICIA("ar-pasiva-justicia"),
    PASIVA_27802("ar-pasiva-27802");

    /** The TIM is 0 on this day, the eve of its first published value. */
    public static final LocalDate TIM_BASE_DAY = LocalDate.of(1993, 6, 2);

    private static final BigDecimal TIM_BASE = new BigDecimal("0.0000");

    private final String seriesId;

    BcraAccrual(String seriesId) {
        this.seriesId = seriesId;
    }

    public String seriesId() {
        return seriesId;
    }

    @Override
    public LocalDate startValueDate(LocalDate firstDay) {
        return firstDay.minusDays(1);
    }

    @Override
    public LocalDate endValueDate(LocalDate lastDay) {
        return lastDay;
    }

    @Override
    public boolean capitalises() {
        return true;
    }

    @Override
    public List<SeriesDay> needs(LocalDate start, LocalDate end) {
        SeriesDay last = new SeriesDay(seriesId, end);
        return isBaseDay(start) ? List.of(last) : List.of(new SeriesDay(seriesId, start), last);
    }

    @Override
    public Accrual accrual(LocalDate start, LocalDate end, Working working) {
        BigDecimal first = TIM_BASE;
        if (isBaseDay(start)) {
            working.use(new Source(seriesId, start, TIM_BASE, Origin.PUBLISHED));
        } else {
            first = working.read(seriesId, start);
        }
        return new Accrual(
                Accrual.Method.PERCENT_RATIO,
                List.of(new Accrual.Leg(seriesId, start, first, end, working.read(seriesId, end))));
    }

    private boolean isBaseDay(LocalDate date) {
        return this == TIM && date.equals(TIM_BASE_DAY);
    }
}
