package org.redito.calculators.theory;

import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.NumberKind;
import org.redito.core.Country;

/** The kinds of field that the theory tools share. */
final class TheoryOptions {
    /** How often a year. Less than 1 is allowed: 0.25 is once in four years. */
    private static final NumberKind FREQUENCY =
            NumberKind.of(NumberKind.Style.SMALL, 0, 10_000).from("0.01");

    static final Field<BigDecimal> RATE =
            Field.of("rate", NumberKind.percent(-100, 10_000).aboveLow());
    static final Field<BigDecimal> PERIODS_PER_YEAR =
            frequency("periodsPerYear").withDefault(ONE);
    static final Field<BigDecimal> PRESENT_VALUE =
            Field.of("presentValue", NumberKind.AMOUNT).optional();
    static final Field<BigDecimal> FUTURE_VALUE =
            Field.of("futureValue", NumberKind.AMOUNT).optional();

    private TheoryOptions() {}

    static Field<BigDecimal> frequency(String name) {
        return Field.of(name, FREQUENCY);
    }

    static Description describe(String route, String page) {
        return Description.of("theory/" + route, "/teoria/" + page, Country.MX, Method.TEORIA_DEL_INTERES);
    }
}
