package org.redito.calculators.peru;

import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Shortcut;
import org.redito.core.Codes;
import org.redito.core.Currency;
import org.redito.core.Text;
import org.redito.peru.SbsAccrual;
import org.redito.peru.SbsRate;

/** The choice of rate that Peru's calculators share. */
final class SbsOptions {
    static final Field<LocalDate> DUE_DATE = Field.date("dueDate");
    static final Field<LocalDate> PAYMENT_DATE = Field.date("paymentDate").startingToday();
    static final Field<SbsRate> RATE_TYPE = Field.choice("rateType", SbsRate.class);
    static final Field<Currency> CURRENCY = Field.of(
                    "currency",
                    new ChoiceKind<>(Currency.class, "currency", List.of(Currency.PEN, Currency.USD), Currency::name))
            .optional();
    static final Field<SbsAccrual.Through> THROUGH = Field.choice("through", SbsAccrual.Through.class)
            .withDefault(SbsAccrual.Through.DAY_BEFORE_PAYMENT)
            .foldedButStated();
    static final Field<SbsRate> RATE_BEFORE_1992 = Field.of(
                    "rateBefore1992",
                    new ChoiceKind<>(
                            SbsRate.class,
                            "rateBefore1992",
                            List.of(SbsRate.TAMN, SbsRate.TAMN_1, SbsRate.TAMN_2),
                            Codes::of))
            .withDefault(SbsRate.TAMN)
            .folded();

    static final List<String> SERIES = Arrays.stream(SbsRate.values())
            .flatMap(rate -> Stream.of(rate.seriesId(Currency.PEN), rate.seriesId(Currency.USD)))
            .distinct()
            .toList();

    private SbsOptions() {}

    static Currency currency(Input input) {
        return input.find(CURRENCY)
                .or(() -> input.find(RATE_TYPE).flatMap(SbsRate::onlyCurrency))
                .orElse(Currency.PEN);
    }

    static SbsAccrual rule(Input input) {
        return new SbsAccrual(input.get(RATE_TYPE), currency(input), input.get(THROUGH), input.get(RATE_BEFORE_1992));
    }

    static void checkCurrency(Input input, Checks checks) {
        input.find(RATE_TYPE)
                .flatMap(SbsRate::onlyCurrency)
                .ifPresent(only -> checks.failIf(
                        CURRENCY, chosen -> chosen != only, "error.rate-currency", Text.of("choice.currency." + only)));
    }

    static void checkDueDate(String path, LocalDate due, Input input, Checks checks) {
        if (input.find(RATE_TYPE).equals(Optional.of(SbsRate.LEGAL_LABORAL))
                && due.isBefore(SbsRate.FIRST_LABOUR_DAY)) {
            checks.fail(path, "error.before-labour-rate", day(SbsRate.FIRST_LABOUR_DAY));
        } else if (due.isBefore(SbsRate.FIRST_DAY)) {
            checks.fail(path, "error.before-sbs-factors", day(SbsRate.FIRST_DAY));
        }
    }

    static Shortcut<?> upTo(LocalDate lastHeld, Input input) {
        return new Shortcut<>(PAYMENT_DATE, rule(input).paymentEndingOn(lastHeld));
    }
}
