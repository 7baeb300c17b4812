package org.redito.core;

import java.math.BigDecimal;
import java.util.List;

/**
 * What is wrong with one field, and how to mend it.
 *
 * @param readings for an ambiguous entry, the numbers that it might mean
 */
public record Fault(String field, Text detail, List<BigDecimal> readings) {

    public static Fault of(String field, String key, Value... arguments) {
        return new Fault(field, Text.of(key, arguments), List.of());
    }
}
