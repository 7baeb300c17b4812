package org.redito.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;

/** @param due the due date in Peru, the first day of interest in Argentina */
public record Debt(String label, BigDecimal amount, LocalDate due) {}
