package org.redito.settlement;

import java.math.BigDecimal;
import java.time.LocalDate;

public record Payment(LocalDate date, BigDecimal amount, String label) {
    public Payment(LocalDate date, BigDecimal amount) {
        this(date, amount, "");
    }
}
