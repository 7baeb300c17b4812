package org.redito.calculators.theory;

import static org.redito.calculators.theory.TheoryOptions.FUTURE_VALUE;
import static org.redito.calculators.theory.TheoryOptions.PERIODS_PER_YEAR;
import static org.redito.calculators.theory.TheoryOptions.PRESENT_VALUE;
import static org.redito.calculators.theory.TheoryOptions.RATE;
import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.core.Decimals;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.theory.DayCount;
import org.redito.theory.InterestLaw;

public final class InterestBetweenDates implements Calculator {
    private static final Field<LocalDate> START = Field.date("start");
    private static final Field<LocalDate> END = Field.date("end");
    private static final Field<InterestLaw> LAW = Field.choice("law", InterestLaw.class);
    private static final Field<DayCount> DAY_COUNT = Field.of(
                    "dayCount",
                    new ChoiceKind<>(DayCount.class, "dayCount", List.of(DayCount.values()), DayCount::code))
            .withDefault(DayCount.ACTUAL_365);

    private static final Description DESCRIPTION = TheoryOptions.describe("interest", "interes")
            .withFields(PRESENT_VALUE, FUTURE_VALUE, RATE, START, END, LAW, DAY_COUNT, PERIODS_PER_YEAR.folded())
            .withRules(List.of(FormRule.OneOf.exactly("error.one-value", PRESENT_VALUE, FUTURE_VALUE)))
            .withOutputs(
                    Output.money("presentValue"),
                    Output.money("futureValue"),
                    Output.money("interest"),
                    Output.whole("days"))
            .withExamples(
                    "presentValue=10000&rate=8&start=2025-03-15&end=2025-09-15&law=simple-interest&dayCount=actual-360");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {

        checks.notBefore(END, START);
    }

    @Override
    public Result calculate(Input input, Working working) {
        long days = input.get(DAY_COUNT).days(input.get(START), input.get(END), working);
        BigDecimal growth = input.get(LAW)
                .growth(input.get(RATE), input.get(PERIODS_PER_YEAR), days, input.get(DAY_COUNT), working);
        BigDecimal present = input.find(PRESENT_VALUE)
                .map(Decimals::cents)
                .orElseGet(() -> InterestLaw.discount(input.get(FUTURE_VALUE), growth, working));
        BigDecimal future = input.find(FUTURE_VALUE)
                .map(Decimals::cents)
                .orElseGet(() -> InterestLaw.accumulate(input.get(PRESENT_VALUE), growth, working));
        return new Result(
                        input.has(PRESENT_VALUE) ? "futureValue" : "presentValue",
                        Text.of(
                                "sentence.interest",
                                money(present),
                                day(input.get(START)),
                                money(future),
                                day(input.get(END))))
                .figure("presentValue", money(present))
                .figure("futureValue", money(future))
                .figure("interest", money(future.subtract(present)))
                .figure("days", count(days));
    }
}
