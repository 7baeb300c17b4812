package org.redito.rates;

/** The pages on which the SBS shows one day's rates and factors. */
public enum SbsPage {
    LEGAL_EFECTIVA("TILegalEfectiva.aspx"),
    LEGAL_LABORAL("TILegalLaboral.aspx"),
    MARKET("TIActivaMercado.aspx?tip=B");

    public static final String SITE = "https://www.sbs.gob.pe";

    private final String file;

    SbsPage(String file) {
        this.file = file;
    }

    public String path() {
        return "/app/pp/EstadisticasSAEEPortal/Paginas/" + file;
    }
}
