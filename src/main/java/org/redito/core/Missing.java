package org.redito.core;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A value that is not in the tables, with the nearest dates that are. */
public record Missing(
        String series,
        LocalDate date,
        @Nullable LocalDate before,
        @Nullable LocalDate after) {}
