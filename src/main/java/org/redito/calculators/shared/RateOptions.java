package org.redito.calculators.shared;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.NumberKind;
import org.redito.core.AccrualRule;
import org.redito.core.AgreedAccrual;
import org.redito.core.AgreedRate;

/** The choice of rate that a country's debts and settlements share: its own rates, and an agreed one. */
public abstract class RateOptions {
    public static final String AGREED = "agreed";
    public static final Field<BigDecimal> RATE =
            Field.percent("rate", 0, 10_000).optional();
    public static final Field<AgreedRate.Basis> BASIS =
            Field.choice("rateBasis", AgreedRate.Basis.class).withDefault(AgreedRate.Basis.ANNUAL_SIMPLE);
    public static final Field<BigDecimal> MULTIPLIER = Field.of(
                    "multiplier", NumberKind.of(NumberKind.Style.SMALL, 0, 100).aboveLow())
            .withDefault(ONE)
            .folded();

    private final Field<String> type;
    private final Field<Long> yearDays;
    private final int usual;

    /** @param usual how many of the choice's options a form shows at first */
    protected RateOptions(Field<String> type, int usual, long yearDays) {
        this.type = type;
        this.usual = usual;
        this.yearDays = Field.whole("yearDays", 360, 366).withDefault(yearDays).folded();
    }

    protected static Field<String> typeOf(List<String> codes) {
        return Field.of("rateType", new ChoiceKind<>(String.class, "rateType", codes, code -> code));
    }

    /** The rule of one of the country's own rates. */
    protected abstract AccrualRule own(String code, Input input);

    protected abstract AgreedAccrual.Days days(Input input);

    /** Whether a code stands for a rate that is stated as a number, and so reads no table. */
    protected boolean isStated(String code) {
        return code.equals(AGREED);
    }

    /** Checks the rate of the case or of a stretch against the other options. */
    protected void checkRate(String path, String code, Input input, Checks checks) {}

    public Field<String> type() {
        return type;
    }

    public Field<Long> yearDays() {
        return yearDays;
    }

    public List<FormRule> rules() {
        return List.of(
                new FormRule.Usual(type, usual),
                new FormRule.OnlyWith(RATE, type, AGREED),
                new FormRule.OnlyWith(BASIS, type, AGREED));
    }

    /** For a single debt. */
    public void check(Input input, Checks checks) {
        check(input, checks, true, List.of());
    }

    /**
     * @param ownRateRuns whether any day earns the case's own rate
     * @param stretches the code of each stretch, with its basis
     */
    void check(Input input, Checks checks, boolean ownRateRuns, List<Chosen> stretches) {
        Optional<String> code = input.find(type);
        if (code.isEmpty()) {
            return;
        } else if (ownRateRuns && code.get().equals(AGREED)) {
            checks.require(RATE);
        }
        if (!input.has(MULTIPLIER) && !input.has(yearDays)) {
            return;
        }
        List<Chosen> stated = Stream.concat(Stream.of(new Chosen(code.get(), basis(input))), stretches.stream())
                .filter(each -> isStated(each.code()))
                .toList();
        if (isMultiplied(input) && stated.stream().allMatch(Chosen::isEffective)) {
            checks.fail(MULTIPLIER, "error.multiplier-needs-simple");
        }
        if (input.differsFromDefault(yearDays) && stated.isEmpty()) {
            checks.fail(yearDays, "error.year-days-needs-stated");
        }
    }

    /** A rate as far as the checks need to know it. */
    record Chosen(String code, AgreedRate.Basis basis) {
        boolean isEffective() {
            return code.equals(AGREED) && basis.compounds();
        }
    }

    static boolean isMultiplied(Input input) {
        return input.find(MULTIPLIER).filter(times -> times.compareTo(ONE) != 0).isPresent();
    }

    static AgreedRate.Basis basis(Input input) {
        return input.find(BASIS).orElse(AgreedRate.Basis.ANNUAL_SIMPLE);
    }

    /** The case's own rule. An agreed rate can be left out only when no day earns it. */
    public AccrualRule rule(Input input) {
        return rule(input.get(type), input.find(RATE).orElse(ZERO), basis(input), input);
    }

    AccrualRule rule(String code, BigDecimal rate, AgreedRate.Basis basis, Input input) {
        return code.equals(AGREED) ? stated(rate, basis, input) : own(code, input);
    }

    protected AccrualRule stated(BigDecimal rate, AgreedRate.Basis basis, Input input) {
        return new AgreedAccrual(
                AgreedRate.of(rate, basis, input.getInt(yearDays), input.get(MULTIPLIER)), days(input));
    }

    /** The methods behind a case: the country's own, that of agreed rates, or both. */
    public List<Method> methods(Method own, Input input) {
        return input.get(type).equals(AGREED) ? List.of(Method.TASA_PACTADA) : List.of(own);
    }
}
