package org.redito.peru;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.core.Currency;

/**
 * The BCRP's monthly averages that a factor can be estimated from.
 *
 * @param isChecked whether such estimates have been compared with published factors
 */
public record SbsAverages(SbsRate rate, Currency currency, String series, int extraPoints, boolean isChecked) {
    /** The legal rate is known to be the average deposit rate from this day. In 1994 it was twice that. */
    private static final LocalDate FIRST_LEGAL_DAY = LocalDate.of(2001, 12, 16);

    private static final Map<String, SbsAverages> BY_FACTOR = Stream.of(
                    new SbsAverages(SbsRate.LEGAL_EFECTIVA, Currency.PEN, "pe-tipmn-monthly", 0, true),
                    new SbsAverages(SbsRate.LEGAL_LABORAL, Currency.PEN, "pe-tipmn-monthly", 0, true),
                    new SbsAverages(SbsRate.LEGAL_EFECTIVA, Currency.USD, "pe-tipmex-monthly", 0, false),
                    new SbsAverages(SbsRate.LEGAL_LABORAL, Currency.USD, "pe-tipmex-monthly", 0, false),
                    new SbsAverages(SbsRate.TAMN, Currency.PEN, "pe-tamn-monthly", 0, false),
                    new SbsAverages(SbsRate.TAMN_1, Currency.PEN, "pe-tamn-monthly", 1, false),
                    new SbsAverages(SbsRate.TAMN_2, Currency.PEN, "pe-tamn-monthly", 2, false),
                    new SbsAverages(SbsRate.TAMEX, Currency.USD, "pe-tamex-monthly", 0, false))
            .collect(Collectors.toUnmodifiableMap(SbsAverages::factors, averages -> averages));

    public static Optional<SbsAverages> behind(String factors) {
        return Optional.ofNullable(BY_FACTOR.get(factors));
    }

    String factors() {
        return rate.seriesId(currency);
    }

    boolean capitalises() {
        return rate != SbsRate.LEGAL_LABORAL;
    }

    LocalDate firstDay() {
        return isLegal() ? FIRST_LEGAL_DAY : SbsRate.FIRST_DAY;
    }

    /** It is not known since when the legal rate in dollars has been its average, so only a factor can vouch for it. */
    boolean needsEarlierFactor() {
        return isLegal() && currency == Currency.USD;
    }

    private boolean isLegal() {
        return rate == SbsRate.LEGAL_EFECTIVA || rate == SbsRate.LEGAL_LABORAL;
    }
}
