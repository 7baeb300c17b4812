package org.redito.calculators.argentina;

import static org.redito.core.Value.number;

import java.math.BigDecimal;
import org.redito.argentina.TecRates;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.core.Decimals;
import org.redito.core.Formula;
import org.redito.core.Working;

/** The fields that the TEC calculators share. */
final class TecOptions {
    static final Field<BigDecimal> SPREAD = Field.percent("spread", -100, 1000);
    static final Field<BigDecimal> ASSUMED_TEC =
            Field.percent("assumedTec", 0, 1000).optional();
    static final Field<BigDecimal> CHARGED_RATE =
            Field.percent("chargedRate", 0, 2000).optional().folded();

    private TecOptions() {}

    static TecRates rates(Input input) {
        return new TecRates(input.get(SPREAD), input.find(ASSUMED_TEC));
    }

    /** How far the bank's rate lies from the contract's, in points. */
    static BigDecimal rateDifference(BigDecimal charged, BigDecimal loanRate, Working working) {
        BigDecimal difference = Decimals.withAtLeast(2, charged.subtract(loanRate));
        working.step("rate-difference", Formula.of("{0} − {1}", charged, loanRate), number(difference));
        return difference;
    }
}
