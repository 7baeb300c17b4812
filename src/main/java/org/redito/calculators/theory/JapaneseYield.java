package org.redito.calculators.theory;

import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.theory.ForeignFormulas;

public final class JapaneseYield implements Calculator {
    private static final NumberKind POSITIVE =
            NumberKind.of(NumberKind.Style.SMALL, 0, 1000).from("0.001");
    private static final Field<BigDecimal> PRICE = Field.of("price", POSITIVE);
    private static final Field<BigDecimal> COUPON = Field.percent("coupon", 0, 1000);
    private static final Field<BigDecimal> YEARS = Field.of("years", POSITIVE);

    private static final Description DESCRIPTION = TheoryOptions.describe("japanese-yield", "rendimiento-japones")
            .withFields(PRICE, COUPON, YEARS)
            .withOutputs(Output.percent("yield"))
            .withExamples("price=98&coupon=2&years=10");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        Value rate =
                percent(ForeignFormulas.japaneseYield(input.get(PRICE), input.get(COUPON), input.get(YEARS), working));
        return new Result("yield", Text.of("sentence.japanese-yield", rate)).figure("yield", rate);
    }
}
