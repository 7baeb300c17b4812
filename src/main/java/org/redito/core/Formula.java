package org.redito.core;

import static org.redito.core.Value.count;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic with its figures put in at {0}, {1}… It holds no words, so it needs no translation. */
public record Formula(String pattern, List<Value> figures) {

    /** Each figure is a {@link BigDecimal} or a whole number. */
    public static Formula of(String pattern, Number... figures) {
        List<Value> values = new ArrayList<>(figures.length);
        for (Number figure : figures) {
            values.add(figure instanceof BigDecimal decimal ? number(decimal) : count(figure.longValue()));
        }
        return new Formula(pattern, values);
    }

    public static Formula ofValues(String pattern, Value... figures) {
        return new Formula(pattern, List.of(figures));
    }
}
