package org.redito.peru;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redito.core.Codes;
import org.redito.core.Currency;

/** The rates for which the SBS publishes accumulated factors. */
public enum SbsRate {
    LEGAL_EFECTIVA(null),
    LEGAL_LABORAL(null),
    TAMN(Currency.PEN),
    TAMN_1(Currency.PEN),
    TAMN_2(Currency.PEN),
    TAMEX(Currency.USD),
    PASIVA_360(Currency.PEN),
    DEPOSITOS_JUDICIALES(null);

    /** The SBS's factors begin on this day. */
    public static final LocalDate FIRST_DAY = LocalDate.of(1991, 4, 1);
    /** Decreto Ley 25920 created the labour rate on this day. */
    public static final LocalDate FIRST_LABOUR_DAY = LocalDate.of(1992, 12, 3);

    private final @Nullable Currency onlyCurrency;

    SbsRate(@Nullable Currency onlyCurrency) {
        this.onlyCurrency = onlyCurrency;
    }

    /** The rate's currency, unless it exists in both soles and dollars. */
    public Optional<Currency> onlyCurrency() {
        return Optional.ofNullable(onlyCurrency);
    }

    public String seriesId(Currency currency) {
        return "pe-" + Codes.of(this) + (onlyCurrency == null ? "-" + Codes.of(currency) : "");
    }
}
