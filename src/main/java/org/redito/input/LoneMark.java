package org.redito.input;

import org.redito.core.Country;

/** What a single point or comma before exactly three digits means, as in {@code 18.350}. */
@FunctionalInterface
public interface LoneMark {
    /** Nobody writes a rate in the thousands. */
    LoneMark ALWAYS_DECIMAL = mark -> Meaning.DECIMAL;

    LoneMark ALWAYS_ASK = mark -> Meaning.ASK;

    enum Meaning {
        DECIMAL,
        THOUSANDS,
        ASK
    }

    Meaning meaningOf(char mark);

    /** Money has no third decimal, so the country's group mark is sure; the other mark may be a foreign habit. */
    static LoneMark ofMoney(Country country) {
        return mark -> mark == country.groupMark() ? Meaning.THOUSANDS : Meaning.ASK;
    }

    /** A factor can have three decimals or be in the thousands, so only the country's decimal mark is sure. */
    static LoneMark ofFactor(Country country) {
        return mark -> mark == country.decimalMark() ? Meaning.DECIMAL : Meaning.ASK;
    }

    static LoneMark withDecimalMark(char decimalMark) {
        return mark -> mark == decimalMark ? Meaning.DECIMAL : Meaning.THOUSANDS;
    }
}
