package org.redito.calculators.argentina;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.redito.argentina.PriceIndex;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.shared.Indexing;
import org.redito.core.Country;
import org.redito.core.Working;

public final class Indexation implements Calculator {
    static final Field<PriceIndex> INDEX = Field.choice("index", PriceIndex.class);
    static final Description DESCRIPTION = Description.of(
                    "ar/indexation", "/ar/indexacion", Country.AR, Method.INDEXACION)
            .withFields(Indexing.AMOUNT, Indexing.BASE_DATE, Indexing.TARGET_DATE, INDEX, Indexing.PURE_RATE)
            .withSeries(
                    Arrays.stream(PriceIndex.values()).map(PriceIndex::seriesId).toList())
            .withOutputs(Indexing.OUTPUTS)
            .withExamples(
                    "amount=50000&baseDate=2020-07-01&targetDate=2025-07-16&index=icl",
                    "amount=1000000&baseDate=2022-09-09&targetDate=2026-03-19&index=ipc&pureRate=3");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        Indexing.check(input, checks);
    }

    @Override
    public Result calculate(Input input, Working working) {
        return Indexing.result(input.get(INDEX).series(), input, working);
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return Indexing.upTo(input.get(INDEX).series(), lastHeld, input);
    }
}
