package org.redito.mexico;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The government securities that pay coupons. */
public enum BondType {
    BONO_M("M", 182, null),
    UDIBONO("S", 182, null),
    BONDES_T("LT", 91, "mx-cetes-91"),
    BREMS("XA", 28, "mx-fondeo-bancario"),
    BONDES_D("LD", 28, "mx-fondeo-bancario"),
    BONDES_F("LF", 28, TiieIndex.FIXINGS),
    BONDES_G("LG", 28, TiieIndex.FIXINGS);

    private final String issuePrefix;
    private final int periodDays;
    private final @Nullable String referenceSeries;

    BondType(String issuePrefix, int periodDays, @Nullable String referenceSeries) {
        this.issuePrefix = issuePrefix;
        this.periodDays = periodDays;
        this.referenceSeries = referenceSeries;
    }

    public String issuePrefix() {
        return issuePrefix;
    }

    public int periodDays() {
        return periodDays;
    }

    public boolean isFloating() {
        return referenceSeries != null;
    }

    /** Whether the coupon compounds an overnight rate. */
    public boolean isOvernight() {
        return periodDays == 28;
    }

    /** The series that a floating coupon follows. */
    public String referenceSeries() {
        return requireNonNull(referenceSeries, "a fixed-rate bond has no reference rate");
    }
}
