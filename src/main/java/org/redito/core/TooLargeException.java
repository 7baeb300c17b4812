package org.redito.core;

import static org.redito.core.Value.count;

/** The request is past a stated limit. */
public final class TooLargeException extends Refusal {
    private final Fault fault;

    public TooLargeException(String field, String key, long limit) {
        super(field + ": " + key);
        this.fault = Fault.of(field, key, count(limit));
    }

    public Fault fault() {
        return fault;
    }
}
