package org.redito.calculators.argentina;

import java.time.LocalDate;
import java.util.Optional;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.shared.Claims;
import org.redito.core.Country;
import org.redito.core.Working;

public final class ArgentinaSettlement implements Calculator {
    private static final Claims CLAIMS = new Claims(BcraOptions.FROM, BcraOptions.TO);

    private static final Description DESCRIPTION = Description.of(
                    "ar/settlement", "/ar/liquidacion", Country.AR, Method.LIQUIDACION_ARGENTINA)
            .withLists(CLAIMS.debts(), CLAIMS.payments())
            .withFields(BcraOptions.TO, BcraOptions.RATE_TYPE)
            .withSeries(BcraOptions.SERIES)
            .withExamples(
                    "to=2026-06-30"
                            + "&debts[0].label=Alquiler de marzo&debts[0].from=2024-03-10&debts[0].amount=250000"
                            + "&debts[1].label=Alquiler de abril&debts[1].from=2024-04-10&debts[1].amount=250000"
                            + "&debts[2].label=Alquiler de mayo&debts[2].from=2024-05-10&debts[2].amount=310000"
                            + "&payments[0].date=2024-04-30&payments[0].amount=20000&payments[1].date=2025-02-14&payments[1].amount=900000",
                    "to=2025-01-01&debts[0].from=2024-03-10&debts[0].amount=250000&debts[1].from=2024-09-10&debts[1].amount=250000"
                            + "&payments[0].date=2024-06-01&payments[0].amount=500000");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        checks.eachRow(
                CLAIMS.debts(), BcraOptions.FROM, (path, from) -> BcraOptions.checkFirstDay(path, from, input, checks));
        CLAIMS.check(input, checks);
    }

    @Override
    public Result calculate(Input input, Working working) {
        return CLAIMS.settle(input, input.get(BcraOptions.RATE_TYPE), working);
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return Optional.of(new Shortcut<>(BcraOptions.TO, lastHeld));
    }
}
