package org.redito.calculators.mexico;

import static org.redito.core.Value.day;
import static org.redito.core.Value.number;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.core.Country;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.mexico.TiieIndex;

public final class TiieIndexValue implements Calculator {
    private static final Field<LocalDate> DATE = Field.date("date").startingToday();

    private static final Description DESCRIPTION = Description.of(
                    "mx/tiie-index", "/mx/indice", Country.MX, Method.TIIE_DE_FONDEO)
            .withFields(DATE, TiieOptions.COMPOUNDING)
            .withSeries(TiieOptions.SERIES)
            .withOutputs(Output.decimal("index"))
            .withExamples("date=2023-04-07&compounding=business-days");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        TiieOptions.checkFrom(DATE, TiieIndex.FIRST_DAY, checks);
    }

    @Override
    public Result calculate(Input input, Working working) {
        LocalDate date = input.get(DATE);
        BigDecimal index =
                TiieIndex.of(input.get(TiieOptions.COMPOUNDING), working).explain(date, working);
        return new Result("index", Text.of("sentence.index", day(date), number(index)))
                .figure("index", number(index))
                .chart(() -> TiieOptions.fixingsChart(date.minusYears(1), date, working));
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return TiieOptions.upTo(DATE, lastHeld, 0);
    }
}
