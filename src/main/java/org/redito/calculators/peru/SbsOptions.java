package org.redito.calculators.peru;

import static java.util.Objects.requireNonNull;
import static org.redito.core.Value.day;
import static org.redito.core.Value.money;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.Shortcut;
import org.redito.calculators.shared.RateOptions;
import org.redito.core.AccrualRule;
import org.redito.core.AgreedAccrual;
import org.redito.core.Codes;
import org.redito.core.Currency;
import org.redito.core.Decimals;
import org.redito.core.IndexSeries;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.peru.PeruvianRates;
import org.redito.peru.SbsAccrual;
import org.redito.peru.SbsRate;
import org.redito.peru.SunatAccrual;
import org.redito.settlement.Rate;
import org.redito.settlement.Stretch;

/** The choice of rate that Peru's calculators share. */
final class SbsOptions extends RateOptions {
    static final Field<LocalDate> DUE_DATE = Field.date("dueDate");
    static final Field<LocalDate> PAYMENT_DATE = Field.date("paymentDate").startingToday();
    static final Field<Currency> CURRENCY = Field.of(
                    "currency",
                    new ChoiceKind<>(Currency.class, "currency", List.of(Currency.PEN, Currency.USD), Currency::name))
            .optional();

    /** Whether the payment day itself accrues interest. Its default depends on the rate: see {@link #checkOptions}. */
    private static final Field<SbsAccrual.Through> THROUGH =
            Field.choice("through", SbsAccrual.Through.class).optional().foldedButStated();

    private static final Field<SbsRate> RATE_BEFORE_1992 = Field.of(
                    "rateBefore1992",
                    new ChoiceKind<>(
                            SbsRate.class,
                            "rateBefore1992",
                            List.of(SbsRate.TAMN, SbsRate.TAMN_1, SbsRate.TAMN_2),
                            Codes::of))
            .withDefault(SbsRate.TAMN)
            .folded();
    static final List<String> SERIES = Stream.concat(
                    Arrays.stream(SbsRate.values())
                            .flatMap(rate -> Stream.of(rate.seriesId(Currency.PEN), rate.seriesId(Currency.USD))),
                    Stream.of(
                            SunatAccrual.seriesId(Currency.PEN),
                            SunatAccrual.seriesId(Currency.USD),
                            PeruvianRates.LIMA_IPC.id()))
            .distinct()
            .toList();

    /** SUNAT takes payment in whole soles. */
    static final Output WHOLE_SOLES = Output.money("wholeSoles").optional();

    private static final String SUNAT = "sunat";
    private static final String IPC = "ipc";

    /**
     * The code of the legal rate on pensions, which does not compound. It has a law of its own, but uses the labour
     * rate's factors.
     */
    private static final String PENSION = "legal-previsional";

    private static final Map<String, SbsRate> BY_CODE = Stream.concat(
                    Stream.of(SbsRate.values()).map(rate -> Map.entry(Codes.of(rate), rate)),
                    Stream.of(Map.entry(PENSION, SbsRate.LEGAL_LABORAL)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final List<SbsRate> LEGAL_RATES = List.of(SbsRate.LEGAL_EFECTIVA, SbsRate.LEGAL_LABORAL);

    static final SbsOptions RATES = new SbsOptions();

    /** Lists the two legal rates and the agreed rate first, as the three options that a form shows unfolded. */
    private SbsOptions() {
        super(
                typeOf(Stream.of(
                                LEGAL_RATES.stream().map(Codes::of),
                                Stream.of(AGREED, PENSION, SUNAT, IPC),
                                Stream.of(SbsRate.values())
                                        .filter(rate -> !LEGAL_RATES.contains(rate))
                                        .map(Codes::of))
                        .flatMap(codes -> codes)
                        .toList()),
                3,
                PeruvianRates.TO_PAYMENT_DAY.conventions().yearDays());
    }

    Currency currency(Input input) {
        return input.find(CURRENCY)
                .or(() -> sbsRate(input).flatMap(SbsRate::onlyCurrency))
                .orElse(Currency.PEN);
    }

    private Optional<SbsRate> sbsRate(Input input) {
        return input.find(type()).map(BY_CODE::get);
    }

    @Override
    protected List<Field<?>> ownOptions() {
        return List.of(THROUGH, RATE_BEFORE_1992);
    }

    @Override
    protected AccrualRule own(String code, Input input) {
        if (code.equals(SUNAT)) {
            return new SunatAccrual(currency(input), through(input));
        }
        return new SbsAccrual(
                requireNonNull(BY_CODE.get(code)),
                currency(input),
                through(input),
                input.find(RATE_BEFORE_1992).orElse(SbsRate.TAMN));
    }

    @Override
    protected Optional<IndexSeries> index(String code) {
        return code.equals(IPC) ? Optional.of(PeruvianRates.LIMA_IPC) : Optional.empty();
    }

    @Override
    protected Optional<Method> method(String code) {
        return code.equals(SUNAT) ? Optional.of(Method.INTERESES_SUNAT) : super.method(code);
    }

    /**
     * Notes how far SUNAT's interest and indexing by the IPC were verified: neither could be checked against an
     * official example.
     */
    @Override
    protected void cite(String code, Working working) {
        if (code.equals(SUNAT)) {
            working.note("sunat-checked");
        } else if (code.equals(IPC)) {
            working.note("real-value-unchecked");
        }
    }

    boolean isTax(Input input) {
        return input.find(type()).equals(Optional.of(SUNAT));
    }

    /** Whether any day earned SUNAT's rate, as the case's own or in a stretch. */
    static boolean earnedSunatRate(Result result) {
        return result.terms().filter(terms -> terms.features().contains(SUNAT)).isPresent();
    }

    Result withWholeSoles(Result result, Input input) {
        if (currency(input) == Currency.PEN) {
            Value whole = money(Decimals.round(result.headlineValue().asNumber().orElseThrow(), 0)
                    .setScale(2));
            result.figure(WHOLE_SOLES.name(), whole)
                    .forProgramsOnly(WHOLE_SOLES.name())
                    .reword(sentence -> sentence.followedBy(Text.of("sentence.whole-soles", whole)));
        }

        return result;
    }

    @Override
    protected AgreedAccrual.Days days(Input input) {
        return new PeruvianRates(through(input)).conventions().days();
    }

    private static SbsAccrual.Through through(Input input) {
        return input.find(THROUGH).orElse(SbsAccrual.Through.DAY_BEFORE_PAYMENT);
    }

    /** Ley 31143 forbids a financial firm to compound late interest. */
    @Override
    protected void warnAbout(Stretch earned, Working working) {
        if (earned.secondRate().filter(Rate::compounds).isPresent()) {
            working.warn("late-rate-compounds");
        }
    }

    /** Sets the default of {@code through} for the chosen rate, and checks that the rate exists in the chosen currency. */
    void checkOptions(Input input, Checks checks) {
        checks.imply(
                THROUGH,
                input.find(type()).filter(Set.of(AGREED, SUNAT, IPC)::contains).isPresent()
                        ? SbsAccrual.Through.PAYMENT_DAY
                        : SbsAccrual.Through.DAY_BEFORE_PAYMENT);
        input.find(type()).ifPresent(code -> checkRate(CURRENCY.name(), code, input, checks));
    }

    @Override
    protected void checkRate(String path, String code, Input input, Checks checks) {
        Optional<Currency> onlyCurrency = code.equals(IPC)
                ? Optional.of(Currency.PEN)
                : Optional.ofNullable(BY_CODE.get(code)).flatMap(SbsRate::onlyCurrency);
        onlyCurrency
                .filter(only -> only != currency(input))
                .ifPresent(only -> checks.fail(path, "error.rate-currency", Text.of("choice.currency." + only)));
    }

    void checkDueDate(String path, LocalDate due, Input input, Checks checks) {
        if (sbsRate(input).equals(Optional.of(SbsRate.LEGAL_LABORAL)) && due.isBefore(SbsRate.FIRST_LABOUR_DAY)) {
            checks.fail(path, "error.before-labour-rate", day(SbsRate.FIRST_LABOUR_DAY));
        } else if (isTax(input) && due.isBefore(SunatAccrual.FIRST_DAY)) {
            checks.fail(path, "error.before-sunat");
        } else if (sbsRate(input).isPresent() && due.isBefore(SbsRate.FIRST_DAY)) {
            checks.fail(path, "error.before-sbs-factors", day(SbsRate.FIRST_DAY));
        }
    }

    Shortcut<?> upTo(LocalDate lastHeld, Input input) {
        return new Shortcut<>(
                PAYMENT_DATE, days(input) == AgreedAccrual.Days.THROUGH_PAYMENT ? lastHeld : lastHeld.plusDays(1));
    }
}
