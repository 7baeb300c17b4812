package org.redito.core;

/** Where a table value comes from. */
public enum Origin {
    PUBLISHED,
    COMPUTED,
    TYPED
}
