package org.redito.core;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A table value that a calculation used. */
public record Source(String series, LocalDate date, BigDecimal value, Origin origin) {}
