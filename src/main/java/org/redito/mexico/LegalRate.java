package org.redito.mexico;

import java.math.BigDecimal;

/** Mexico's federal legal rates, which are simple and yearly. */
public enum LegalRate {
    /** Código de Comercio, art. 362. */
    LEGAL_MERCANTIL(6),
    /** Código Civil Federal, art. 2395. */
    LEGAL_CIVIL(9);

    private final int percent;

    LegalRate(int percent) {
        this.percent = percent;
    }

    public BigDecimal percent() {
        return BigDecimal.valueOf(percent);
    }
}
