package org.redito.calculators.mexico;

import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Referral;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.core.BusinessCalendar;
import org.redito.core.Country;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.mexico.AdvanceRate;
import org.redito.mexico.MexicanBanks;
import org.redito.mexico.TiieIndex;

public final class TiieInAdvance implements Calculator {
    static final String PAGE = "/mx/adelantado";
    private static final Field<LocalDate> DATE = Field.date("date").startingToday();
    private static final Field<Integer> TERM =
            Field.of("term", new ChoiceKind<>(Integer.class, "term", List.of(28, 91, 182), String::valueOf));

    private static final Description DESCRIPTION = Description.of(
                    "mx/advance-rate", PAGE, Country.MX, Method.TIIE_DE_FONDEO)
            .withFields(DATE, TERM)
            .withRules(List.of(new FormRule.StartsWith(
                    DATE, today -> MexicanBanks.CALENDAR.previousOrSame(today).toString())))
            .withSeries(TiieOptions.SERIES)
            .withOutputs(Output.percent("rate"))
            .withExamples("date=2022-05-12&term=91");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        TiieOptions.checkFrom(DATE, TiieIndex.FIRST_DAY.plusDays(AdvanceRate.OBSERVED_DAYS), checks);
        BusinessCalendar banks = MexicanBanks.CALENDAR;
        input.find(DATE)
                .filter(date -> !banks.isOpen(date))
                .ifPresent(date -> checks.fail(
                        DATE, "error.not-a-business-day", day(banks.previous(date)), day(banks.next(date))));
    }

    @Override
    public Result calculate(Input input, Working working) {
        LocalDate date = input.get(DATE);
        BigDecimal rate = AdvanceRate.on(date, input.get(TERM), working);
        return new Result("rate", Text.of("sentence.advance-rate", count(input.get(TERM)), day(date), percent(rate)))
                .figure("rate", percent(rate))
                .referral(() ->
                        new Referral(Text.of("other-tiie.tiie-28"), Tiie28.PAGE, Map.of("start", date.toString())))
                .chart(() -> TiieOptions.fixingsChart(date.minusDays(AdvanceRate.OBSERVED_DAYS), date, working));
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return TiieOptions.upTo(DATE, lastHeld, 0);
    }
}
