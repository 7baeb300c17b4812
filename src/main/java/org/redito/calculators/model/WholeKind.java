package org.redito.calculators.model;

import static org.redito.core.Value.count;

import java.math.BigDecimal;
import org.redito.core.Value;
import org.redito.input.LoneMark;
import org.redito.input.NumberReader;
import org.redito.input.UnreadableException;

/** A whole number within bounds, both included. */
public record WholeKind(long low, long high) implements Kind<Long> {

    @Override
    public Class<Long> type() {
        return Long.class;
    }

    @Override
    public Control control() {
        return Control.WHOLE;
    }

    @Override
    public Long read(String text, Spelling spelling) {
        BigDecimal value = spelling.typed()
                ? NumberReader.typed(text, mark -> LoneMark.Meaning.THOUSANDS).value()
                : NumberReader.exact(text);
        if (value.compareTo(BigDecimal.valueOf(low)) < 0
                || value.compareTo(BigDecimal.valueOf(high)) > 0
                || value.stripTrailingZeros().scale() > 0) {
            throw UnreadableException.of("error.whole", count(low), count(high));
        }
        return value.longValue();
    }

    @Override
    public Value show(Long value) {
        return count(value);
    }
}
