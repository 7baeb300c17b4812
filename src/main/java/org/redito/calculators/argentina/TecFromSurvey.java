package org.redito.calculators.argentina;

import static java.math.BigDecimal.ZERO;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import org.redito.argentina.TecFormula;
import org.redito.argentina.TecRates;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Country;
import org.redito.core.Formula;
import org.redito.core.Text;
import org.redito.core.Working;

public final class TecFromSurvey implements Calculator {
    private static final Field<BigDecimal> SURVEY_RATE = Field.percent("surveyRate", 0, 1000);
    private static final Field<BigDecimal> SPREAD = TecOptions.SPREAD.withDefault(ZERO);
    private static final Field<BigDecimal> INSURANCE = Field.percent("depositInsurance", 0, 100)
            .withDefault(TecFormula.USUAL.depositInsurance())
            .folded();
    private static final Field<BigDecimal> RESERVE = Field.percent("reserveRequirement", 0, 100)
            .withDefault(TecFormula.USUAL.reserveRequirement())
            .folded();
    private static final Field<BigDecimal> RESERVE_YIELD = Field.percent("reserveYield", 0, 1000)
            .withDefault(TecFormula.USUAL.reserveYield())
            .folded();

    private static final Description DESCRIPTION = Description.of("ar/tec", "/ar/tec-formula", Country.AR, Method.TEC)
            .withFields(SURVEY_RATE, SPREAD, INSURANCE, RESERVE, RESERVE_YIELD)
            .withOutputs(Output.percent("tec"), Output.percent("loanRate"))
            .withExamples("surveyRate=15.65&spread=3.90");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        BigDecimal tec = new TecFormula(input.get(INSURANCE), input.get(RESERVE), input.get(RESERVE_YIELD))
                .explain(input.get(SURVEY_RATE), working);
        BigDecimal loanRate = TecRates.loanRate(tec, input.get(SPREAD));
        working.step("loan-rate", Formula.of("{0} + {1}", tec, input.get(SPREAD)), percent(loanRate));
        return new Result("tec", Text.of("sentence.tec", percent(tec), percent(loanRate)))
                .figure("tec", percent(tec))
                .figure("loanRate", percent(loanRate));
    }
}
