package org.redito.core;

/** Where a table value comes from. */
public enum Origin {
    PUBLISHED,
    COMPUTED,
    TYPED,
    /** It stands in for a value that is not held, for one calculation. No table ever holds one. */
    ESTIMATED
}
