package org.redito.mexico;

/** When the interest of an overnight rate is added to the capital. */
public enum Compounding {
    /** On business days only, with simple interest over holidays and weekends. */
    BUSINESS_DAYS,
    CALENDAR_DAYS
}
