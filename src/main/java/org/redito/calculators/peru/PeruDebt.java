package org.redito.calculators.peru;

import static org.redito.calculators.peru.SbsOptions.CURRENCY;
import static org.redito.calculators.peru.SbsOptions.DUE_DATE;
import static org.redito.calculators.peru.SbsOptions.PAYMENT_DATE;
import static org.redito.calculators.peru.SbsOptions.RATES;
import static org.redito.core.Value.money;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.shared.DebtResult;
import org.redito.calculators.shared.RateOptions;
import org.redito.core.Country;
import org.redito.core.Currency;
import org.redito.core.Working;

public final class PeruDebt implements Calculator {
    private static final Field<BigDecimal> AMOUNT = Field.money("amount");

    private static final Description DESCRIPTION = RATES.addedTo(
                    Description.of("pe/debt", "/pe/deuda", Country.PE, Method.FACTORES_SBS)
                            .withFields(AMOUNT, CURRENCY, DUE_DATE, PAYMENT_DATE))
            .plusFields(RateOptions.SECOND_RATE_BASE)
            .withSeries(SbsOptions.SERIES)
            .withOutputs(DebtResult.OUTPUTS)
            .plusOutputs(SbsOptions.WHOLE_SOLES)
            .withCharged()
            .withExamples(
                    "amount=18350&dueDate=1999-08-15&paymentDate=2005-03-24&rateType=legal-efectiva",
                    "amount=4250&dueDate=2002-02-08&paymentDate=2005-06-14&rateType=legal-laboral",
                    "amount=18350&dueDate=1992-06-16&paymentDate=2005-03-24&rateType=legal-efectiva");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void check(Input input, Checks checks) {
        RATES.checkOptions(input, checks);
        RATES.check(input, checks);
        input.find(DUE_DATE).ifPresent(due -> RATES.checkDueDate(DUE_DATE.name(), due, input, checks));
        checks.notBefore(PAYMENT_DATE, DUE_DATE);
        input.find(AMOUNT)
                .ifPresent(amount -> checks.failIf(
                        RateOptions.SECOND_RATE_BASE,
                        part -> part.compareTo(amount) > 0,
                        "error.part-over-amount",
                        money(amount)));
    }

    @Override
    public Result calculate(Input input, Working working) {
        Result result =
                DebtResult.of(input.get(AMOUNT), input.get(DUE_DATE), input.get(PAYMENT_DATE), RATES, input, working);
        if (RATES.isTax(input)) {
            RATES.withWholeSoles(result, input);
        }
        // A settlement would charge the late rate on the whole amount, and so give another total.
        return input.has(RateOptions.SECOND_RATE_BASE)
                ? result
                : result.referral(() -> PeruSettlement.CLAIMS.toAddPayments(PeruSettlement.DESCRIPTION, input));
    }

    @Override
    public Currency currency(Input input) {
        return RATES.currency(input);
    }

    @Override
    public Optional<Shortcut<?>> upTo(LocalDate lastHeld, Input input) {
        return lastHeld.isAfter(input.get(DUE_DATE)) ? Optional.of(RATES.upTo(lastHeld, input)) : Optional.empty();
    }

    @Override
    public List<Method> methods(Input input) {
        return RATES.methods(DESCRIPTION.method(), input);
    }
}
