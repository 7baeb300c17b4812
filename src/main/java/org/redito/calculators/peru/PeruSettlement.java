package org.redito.calculators.peru;

import static org.redito.calculators.peru.SbsOptions.RATES;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.shared.Claims;
import org.redito.calculators.shared.Follows;
import org.redito.calculators.shared.Stretches;
import org.redito.core.Country;
import org.redito.core.Currency;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.peru.PeruvianRates;

public final class PeruSettlement implements Calculator {
    static final Claims CLAIMS = new Claims(
            SbsOptions.DUE_DATE,
            SbsOptions.PAYMENT_DATE,
            List.of(
                    new Follows.Wage("minimum-wage", "pe-rmv", false),
                    new Follows.Index("ipc", PeruvianRates.LIMA_IPC)));

    private static final Stretches STRETCHES = new Stretches(RATES, CLAIMS);
    static final Description DESCRIPTION = STRETCHES
            .addedTo(Description.of("pe/settlement", "/pe/liquidacion", Country.PE, Method.LIQUIDACION_PERU)
                    .withFields(SbsOptions.PAYMENT_DATE, SbsOptions.CURRENCY))
            .withSeries(CLAIMS.seriesWith(SbsOptions.SERIES))
            .plusOutputs(SbsOptions.WHOLE_SOLES)
            .withCharged()
            .withExamples(
                    "rateType=legal-laboral&paymentDate=2026-11-16"
                            + "&debts[0].label=Sueldo de agosto&debts[0].dueDate=2026-08-30&debts[0].amount=4550"
                            + "&debts[1].label=Sueldo de setiembre&debts[1].dueDate=2026-09-27&debts[1].amount=4550"
                            + "&payments[0].date=2026-10-12&payments[0].amount=3000",
                    "rateType=legal-efectiva&paymentDate=2005-03-24&debts[0].dueDate=1992-06-16&debts[0].amount=18350"
                            + "&payments[0].date=1992-06-01&payments[0].amount=350",
                    "rateType=agreed&rate=12&multiplier=1.5&paymentDate=2013-12-31&debts[0].dueDate=2012-03-01&debts[0].amount=9000"
                            + "&stretches[0].from=2013-11-02&stretches[0].rateType=legal-efectiva&capitalisations[0].date=2013-03-01");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        RATES.checkOptions(input, checks);
        CLAIMS.eachDueDate(checks, (path, due) -> RATES.checkDueDate(path, due, input, checks));
        STRETCHES.check(input, checks);
    }

    @Override
    public Result calculate(Input input, Working working) {
        Result result = STRETCHES.settle(input, working);
        if (!SbsOptions.earnedSunatRate(result)) {
            return result;
        }
        RATES.withWholeSoles(result, input);
        // Article 31 settles one tax at a time, oldest first, where the ledger pays the interest of all of them first.
        if (CLAIMS.hasSeveralDebts(input) && !input.rows(CLAIMS.payments()).isEmpty()) {
            working.warn("sunat-payment-order");
            result.uncertain(Text.of("verdict.sunat-payment-order"));
        }
        return result;
    }

    @Override
    public Currency currency(Input input) {
        return RATES.currency(input);
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return Optional.of(RATES.upTo(lastHeld, input));
    }

    @Override
    public List<Method> methods(Input input) {
        return STRETCHES.methods(DESCRIPTION.method(), input);
    }

    @Override
    public List<Text> corrections(Input input) {
        return STRETCHES.corrections(input);
    }
}
