package org.redito.core;

import java.util.Optional;

/** Finds stand-ins for a {@link Working}, which asks only for values that are neither held nor typed. */
@FunctionalInterface
public interface Estimator {
    Estimator NONE = (day, held) -> Optional.empty();

    /** @param held the tables with the typed values laid over them */
    Optional<Estimate> estimate(SeriesDay day, Tables held);
}
