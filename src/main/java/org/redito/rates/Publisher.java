package org.redito.rates;

import org.redito.core.Country;

/** Who stands behind a series. */
public enum Publisher {
    SBS("SBS", Country.PE),
    BCRA("BCRA", Country.AR),
    /** The bank that wrote the TEC note, which does not name it. */
    LENDER("Tasa Encuesta Corregida Total Bancos", Country.AR),
    BANXICO("Banco de México", Country.MX),
    BCRP("BCRP", Country.PE),
    INDEC("INDEC", Country.AR),
    TRABAJO("Secretaría de Trabajo", Country.AR),
    INEGI("INEGI", Country.MX);

    private final String title;
    private final Country country;

    Publisher(String title, Country country) {
        this.title = title;
        this.country = country;
    }

    public String title() {
        return title;
    }

    public Country country() {
        return country;
    }
}
