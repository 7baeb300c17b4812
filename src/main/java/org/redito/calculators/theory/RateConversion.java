package org.redito.calculators.theory;

import static java.math.BigDecimal.ONE;
import static org.redito.core.Value.number;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.theory.RateKind;

public final class RateConversion implements Calculator {
    private static final Field<BigDecimal> VALUE = Field.percent("value", -10_000, 10_000);
    private static final Field<RateKind> KIND = Field.choice("kind", RateKind.class);
    private static final Field<RateKind> TO_KIND = Field.of("toKind", KIND.kind());
    private static final Field<BigDecimal> TO_PERIODS =
            TheoryOptions.frequency("toPeriodsPerYear").withDefault(ONE);

    private static final Description DESCRIPTION = TheoryOptions.describe("rate", "tasas")
            .withFields(VALUE, KIND, TheoryOptions.PERIODS_PER_YEAR, TO_KIND, TO_PERIODS)
            .withOutputs(Output.percent("value"))
            .withExamples("value=24&kind=nominal&periodsPerYear=12&toKind=effective");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        RateKind kind = input.get(KIND);
        RateKind target = input.get(TO_KIND);
        BigDecimal periods = input.get(TheoryOptions.PERIODS_PER_YEAR);
        BigDecimal converted = kind.convert(input.get(VALUE), periods, target, input.get(TO_PERIODS), working);
        if ((!kind.isNominal() && periods.compareTo(ONE) != 0)
                || (!target.isNominal() && input.get(TO_PERIODS).compareTo(ONE) != 0)) {
            working.warn("periods-unused");
        }
        return new Result(
                        "value",
                        Text.of(
                                "sentence.rate",
                                described(input.get(VALUE), kind, periods),
                                described(converted, target, input.get(TO_PERIODS))))
                .figure("value", percent(converted));
    }

    private static Text described(BigDecimal rate, RateKind kind, BigDecimal periods) {
        return Text.of("rate-kind." + Codes.of(kind), percent(rate), number(periods));
    }
}
