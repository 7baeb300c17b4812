package org.redito.calculators.theory;

import static org.redito.core.Decimals.HUNDRED;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.theory.ForeignFormulas;

public final class TreasuryBill implements Calculator {
    private static final Field<BigDecimal> DISCOUNT_RATE = Field.percent("discountRate", -100, 1000);
    private static final Field<Long> DAYS_LEFT = Field.whole("days", 1, 366);

    private static final Description DESCRIPTION = TheoryOptions.describe("treasury-bill", "letra-del-tesoro")
            .withFields(DISCOUNT_RATE, DAYS_LEFT)
            .withOutputs(Output.decimal("price"), Output.decimal("discount"))
            .withExamples("discountRate=5&days=91");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        BigDecimal price =
                ForeignFormulas.treasuryBillPrice(input.get(DISCOUNT_RATE), input.getInt(DAYS_LEFT), working);
        return new Result("price", Text.of("sentence.treasury-bill", number(price)))
                .figure("price", number(price))
                .figure("discount", number(HUNDRED.subtract(price)));
    }
}
