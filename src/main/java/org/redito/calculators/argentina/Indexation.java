package org.redito.calculators.argentina;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.redito.argentina.PriceIndex;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Chart;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.core.Country;
import org.redito.core.Text;
import org.redito.core.Working;

public final class Indexation implements Calculator {
    private static final Field<BigDecimal> AMOUNT = Field.money("amount");
    private static final Field<LocalDate> BASE_DATE = Field.date("baseDate");
    private static final Field<LocalDate> TARGET_DATE = Field.date("targetDate").startingToday();
    private static final Field<PriceIndex> INDEX = Field.choice("index", PriceIndex.class);

    private static final Description DESCRIPTION = Description.of(
                    "ar/indexation", "/ar/indexacion", Country.AR, Method.INDEXACION)
            .withFields(AMOUNT, BASE_DATE, TARGET_DATE, INDEX)
            .withSeries(
                    Arrays.stream(PriceIndex.values()).map(PriceIndex::seriesId).toList())
            .withExamples("amount=50000&baseDate=2020-07-01&targetDate=2025-07-16&index=icl");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Result calculate(Input input, Working working) {
        BigDecimal amount = input.get(AMOUNT);
        LocalDate base = input.get(BASE_DATE);
        LocalDate target = input.get(TARGET_DATE);
        PriceIndex index = input.get(INDEX);
        BigDecimal total = index.adjust(amount, base, target, working);
        return new Result(
                        "total",
                        Text.of(
                                "sentence.indexation",
                                money(amount),
                                day(base),
                                money(total),
                                day(target),
                                plain(index.name())))
                .figure("total", money(total))
                .figure("adjustment", money(total.subtract(amount)))
                .chart(() -> Chart.ofIndex(
                        index.seriesId(),
                        base.isBefore(target) ? base : target,
                        base.isBefore(target) ? target : base,
                        working));
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return lastHeld.isAfter(input.get(BASE_DATE))
                ? Optional.of(new Shortcut<>(TARGET_DATE, lastHeld))
                : Optional.empty();
    }
}
