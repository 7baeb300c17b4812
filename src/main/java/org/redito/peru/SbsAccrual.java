package org.redito.peru;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.redito.core.Accrual;
import org.redito.core.AccrualRule;
import org.redito.core.Currency;
import org.redito.core.Origin;
import org.redito.core.SeriesDay;
import org.redito.core.Source;
import org.redito.core.Text;
import org.redito.core.Working;

/**
 * Interest by the SBS's accumulated factors.
 *
 * @param rateBefore1992 what stood for the legal rate in soles up to 15 September 1992, by the contract's term
 */
public record SbsAccrual(SbsRate rate, Currency currency, Through through, SbsRate rateBefore1992)
        implements AccrualRule {

    /** The legal rate's own factor is 1 on this day. */
    public static final LocalDate LEGAL_BASE_DAY = LocalDate.of(1992, 9, 15);

    private static final BigDecimal LEGAL_BASE = new BigDecimal("1.00000");

    /** The last day that earns interest. */
    public enum Through {
        DAY_BEFORE_PAYMENT,
        PAYMENT_DAY
    }

    @Override
    public LocalDate startValueDate(LocalDate due) {
        return due;
    }

    @Override
    public LocalDate endValueDate(LocalDate paid) {
        return through == Through.PAYMENT_DAY ? paid : paid.minusDays(1);
    }

    /** @deprecated use {@code DebtTerms.paymentEndingOn}, which serves every rate */
    @Deprecated
    public LocalDate paymentEndingOn(LocalDate valueDate) {
        return through == Through.PAYMENT_DAY ? valueDate : valueDate.plusDays(1);
    }

    @Override
    public boolean capitalises() {
        return rate != SbsRate.LEGAL_LABORAL;
    }

    @Override
    public List<SeriesDay> needs(LocalDate start, LocalDate end) {
        List<SeriesDay> needed = new ArrayList<>(4);
        for (Span span : spans(start, end)) {
            if (!startsOnLegalBase(span)) {
                needed.add(new SeriesDay(span.series(), span.start()));
            }
            needed.add(new SeriesDay(span.series(), span.end()));
        }
        return needed;
    }

    @Override
    public Accrual accrual(LocalDate start, LocalDate end, Working working) {
        List<Accrual.Leg> legs = new ArrayList<>(2);
        for (Span span : spans(start, end)) {
            BigDecimal first = startsOnLegalBase(span)
                    ? legalBase(span.series(), working)
                    : working.read(span.series(), span.start());
            BigDecimal last = working.read(span.series(), span.end());
            if (last.compareTo(first) < 0) {
                working.warn("factor-falls", Text.seriesName(span.series()));
            }
            legs.add(new Accrual.Leg(span.series(), span.start(), first, span.end(), last));
        }
        return new Accrual(capitalises() ? Accrual.Method.RATIO : Accrual.Method.DIFFERENCE, legs);
    }

    private record Span(String series, LocalDate start, LocalDate end) {}

    private List<Span> spans(LocalDate start, LocalDate end) {
        String own = rate.seriesId(currency);
        if (rate != SbsRate.LEGAL_EFECTIVA || !start.isBefore(LEGAL_BASE_DAY)) {
            return List.of(new Span(own, start, end));
        }
        String earlier = (currency == Currency.USD ? SbsRate.TAMEX : rateBefore1992).seriesId(currency);
        return end.isAfter(LEGAL_BASE_DAY)
                ? List.of(new Span(earlier, start, LEGAL_BASE_DAY), new Span(own, LEGAL_BASE_DAY, end))
                : List.of(new Span(earlier, start, end));
    }

    private boolean startsOnLegalBase(Span span) {
        return rate == SbsRate.LEGAL_EFECTIVA && span.start().equals(LEGAL_BASE_DAY);
    }

    /** The methodology defines this value, so no table has to hold it. */
    private static BigDecimal legalBase(String series, Working working) {
        return working.find(series, LEGAL_BASE_DAY).orElseGet(() -> {
            working.use(new Source(series, LEGAL_BASE_DAY, LEGAL_BASE, Origin.PUBLISHED));
            return LEGAL_BASE;
        });
    }
}
