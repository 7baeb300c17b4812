package org.redito.core;

import java.util.List;

/** The calculation needs values that the tables do not hold. It lists all of them. */
public final class NotPublishedException extends Refusal {
    private final List<Missing> missing;

    public NotPublishedException(List<Missing> missing) {
        super(missing.size() + " missing, first " + missing.get(0));
        this.missing = List.copyOf(missing);
    }

    public List<Missing> missing() {
        return missing;
    }
}
