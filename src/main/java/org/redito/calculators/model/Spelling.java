package org.redito.calculators.model;

import java.time.LocalDate;
import org.redito.core.Country;
import org.redito.core.Currency;

/**
 * How to read a request's text: as a person of some country types it, or exactly as the JSON contract spells it.
 *
 * @param currency what the amounts are in, to catch a sign that says otherwise
 */
public record Spelling(boolean typed, Country country, Currency currency, LocalDate today) {
    public static final Spelling EXACT = new Spelling(false, Country.MX, Currency.MXN, LocalDate.EPOCH);

    public static Spelling typedIn(Country country, LocalDate today) {
        return new Spelling(true, country, country.currency(), today);
    }

    Spelling withCurrency(Currency other) {
        return new Spelling(typed, country, other, today);
    }
}
