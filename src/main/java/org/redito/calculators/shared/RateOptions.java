package org.redito.calculators.shared;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.NumberKind;
import org.redito.core.AccrualRule;
import org.redito.core.AgreedAccrual;
import org.redito.core.AgreedRate;
import org.redito.core.DaysCounted;
import org.redito.core.IndexSeries;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.settlement.Conventions;
import org.redito.settlement.Rate;
import org.redito.settlement.Stretch;

/** The fields of {@link DebtTerms}, for every country's debts, settlements and stretches. A subclass adds its own rates. */
public abstract class RateOptions {
    public static final String AGREED = Rate.Agreed.CODE;
    public static final Field<BigDecimal> RATE =
            Field.percent("rate", 0, 10_000).optional();
    public static final Field<AgreedRate.Basis> BASIS =
            Field.choice("rateBasis", AgreedRate.Basis.class).withDefault(AgreedRate.Basis.ANNUAL_SIMPLE);
    public static final Field<BigDecimal> MULTIPLIER = Field.of(
                    "multiplier", NumberKind.of(NumberKind.Style.SMALL, 0, 100).aboveLow())
            .withDefault(ONE)
            .folded();

    static final Field<BigDecimal> PURE_RATE = Indexing.PURE_RATE;
    static final Field<BigDecimal> SECOND_RATE =
            Field.percent("secondRate", 0, 10_000).optional().folded();

    /** The second rate's basis, which defaults to the first rate's. */
    static final Field<AgreedRate.Basis> SECOND_BASIS =
            Field.of("secondRateBasis", BASIS.kind()).optional().foldedButStated();

    static final Field<DaysCounted> DAY_COUNT = Field.choice("dayCount", DaysCounted.class)
            .withDefault(DaysCounted.ACTUAL)
            .folded();
    static final Field<BigDecimal> VAT = Field.percent("vat", 0, 100).optional().folded();

    /** The part of the debt on which the second rate is charged. Only the single-debt calculator has this field. */
    public static final Field<BigDecimal> SECOND_RATE_BASE =
            Field.money("secondRateBase").optional().folded();

    /**
     * Whether unpaid interest keeps compounding after a change of rate. Only a settlement has this field. It has no
     * default, so that a form can tell "no" from "not asked yet".
     */
    static final Field<Boolean> KEEP_COMPOUNDING =
            Field.flag("keepCompounding").optional().folded();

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

    /**
     * The rule of one of the country's own rates, before any multiplier. Validation calls it too, on an input that may
     * have errors, so it must read fields with {@link Input#find}.
     */
    protected abstract AccrualRule own(String code, Input input);

    protected abstract AgreedAccrual.Days days(Input input);

    /** Whether a code stands for a rate that is stated as a number, and so reads no table. */
    protected boolean isStated(String code) {
        return code.equals(AGREED);
    }

    /**
     * Whether a form shows the multiplier in plain view under one of the country's rates. Elsewhere it is a rare option.
     * This affects only the form: {@link Rate#takesMultiplier} says whether a rate can be multiplied.
     */
    protected boolean takesMultiplier(String code) {
        return false;
    }

    /** The index that a code stands for, if it is one. */
    protected Optional<IndexSeries> index(String code) {
        return Optional.empty();
    }

    /** The method of one of the country's rates, where it is not the calculator's own. */
    protected Optional<Method> method(String code) {
        return index(code).isPresent() ? Optional.of(Method.DEUDA_INDEXADA) : Optional.empty();
    }

    /**
     * Adds to {@code working} the source of a rate that applied and that comes from no table, such as one that a law
     * fixes.
     */
    protected void cite(String code, Working working) {}

    /** Warns when a stretch that applied has terms that the country's law may not allow. */
    protected void warnAbout(Stretch earned, Working working) {}

    /** Checks the rate of the case or of a stretch against the other options. */
    protected void checkRate(String path, String code, Input input, Checks checks) {}

    /** Rare options of the country's own rates. */
    protected List<Field<?>> ownOptions() {
        return List.of();
    }

    /** Appends the fields for the rate and the other terms to a calculator's description, and sets their form rules. */
    public Description addedTo(Description description) {
        List<Field<?>> terms = new ArrayList<>(List.of(type, RATE, BASIS));
        terms.addAll(pureRate());
        terms.addAll(List.of(SECOND_RATE, SECOND_BASIS, VAT, DAY_COUNT));
        terms.addAll(ownOptions());
        terms.addAll(List.of(yearDays, MULTIPLIER));
        return description.plusFields(terms.toArray(Field<?>[]::new)).withRules(rules());
    }

    /** The columns of the list of stretches: the start date, then each term that a stretch can change. */
    List<Field<?>> stretchColumns(Field<LocalDate> from) {
        List<Field<?>> columns =
                new ArrayList<>(List.of(from, RATE, BASIS.optional(), type.optional(), SECOND_RATE, SECOND_BASIS));
        columns.addAll(pureRate());
        // The multiplier stays last: a long list is sent as text, whose columns are identified by their position.
        columns.add(multiplierColumn());
        return List.copyOf(columns);
    }

    /** A stretch's row shows its pure rate and its multiplier under the same rates as the case does. */
    List<FormRule> stretchRules() {
        List<FormRule> rules = new ArrayList<>();
        for (FormRule rule : rules()) {
            if (rule instanceof FormRule.OnlyWith only
                    && List.of(PURE_RATE, MULTIPLIER).contains(only.field())) {
                rules.add(new FormRule.ColumnOnlyWith(
                        ListField.Role.RATE_CHANGES, only.field().name(), type, only.codes()));
            }
        }
        return rules;
    }

    private Field<BigDecimal> multiplierColumn() {
        Field<BigDecimal> column =
                Field.of(MULTIPLIER.name(), MULTIPLIER.kind()).optional();
        return codes(this::takesMultiplier).isEmpty() ? column.folded() : column;
    }

    private List<Field<?>> pureRate() {
        return indexCodes().isEmpty() ? List.of() : List.of(PURE_RATE);
    }

    private List<String> indexCodes() {
        return codes(code -> index(code).isPresent());
    }

    private List<String> codes(Predicate<String> wanted) {
        return type.kind().choices().stream()
                .map(Value.Code::code)
                .filter(wanted)
                .toList();
    }

    public Field<String> type() {
        return type;
    }

    public Field<Long> yearDays() {
        return yearDays;
    }

    public List<FormRule> rules() {
        List<FormRule> rules = new ArrayList<>(List.of(
                new FormRule.Usual(type, usual),
                new FormRule.OnlyWith(RATE, type, AGREED),
                new FormRule.OnlyWith(BASIS, type, AGREED),
                new FormRule.MustChoose(BASIS, RATE),
                new FormRule.MustChoose(SECOND_BASIS, SECOND_RATE),
                new FormRule.NamedFold("second-rate", List.of(SECOND_RATE, SECOND_BASIS, SECOND_RATE_BASE)),
                new FormRule.NamedFold("vat", List.of(VAT)),
                new FormRule.NamedFold("months", List.of(DAY_COUNT))));
        if (!indexCodes().isEmpty()) {
            rules.add(new FormRule.OnlyWith(PURE_RATE, type, indexCodes()));
        }
        if (!codes(this::takesMultiplier).isEmpty()) {
            rules.add(new FormRule.OnlyWith(MULTIPLIER, type, codes(this::takesMultiplier)));
        }
        return rules;
    }

    /** Validates the terms of a single debt. A settlement uses {@link Stretches#check}. */
    public void check(Input input, Checks checks) {
        TermChecks.ofCase(new StatedTerms(this, input), checks, true);
    }

    /** @deprecated it gives the first rate alone; {@link DebtResult} and {@link Stretches} take all of an input's terms */
    @Deprecated
    public AccrualRule rule(Input input) {
        return new StatedTerms(this, input).own().rate().rule();
    }

    /** @deprecated use {@link #conventions}, and leave the multiplier to the {@link Rate} */
    @Deprecated
    protected AccrualRule stated(BigDecimal rate, AgreedRate.Basis basis, Input input) {
        return conventions(input).agreed(rate, basis).rule();
    }

    /** The country's day-count conventions, with the input's {@code yearDays} and {@code dayCount} applied. */
    protected Conventions conventions(Input input) {
        return new Conventions(
                days(input),
                input.find(yearDays).or(yearDays::defaultValue).orElseThrow().intValue(),
                input.find(DAY_COUNT).orElse(DaysCounted.ACTUAL));
    }

    /**
     * The rate that a code stands for, before any multiplier.
     *
     * @param cells the case or the stretch that names the rate, and so holds its percentage or its pure rate
     * @param input the whole case
     * @param conventions those of that case, which the caller works out once for all its stretches
     */
    Rate rate(String code, AgreedRate.Basis basis, Input cells, Input input, Conventions conventions) {
        Optional<IndexSeries> index = index(code);
        if (index.isPresent()) {
            return conventions.indexed(code, index.get(), cells.find(PURE_RATE).orElse(ZERO));
        } else if (code.equals(AGREED)) {
            return conventions.agreed(cells.find(RATE).orElse(ZERO), basis);
        }
        return new Rate.Published(code, own(code, input));
    }

    /**
     * Whether a stretch has a rate stated as a number, for which the user can choose the day count and the length of
     * the year.
     */
    boolean countsDays(Stretch stretch) {
        return stretch.secondRate().isPresent() || isStated(stretch.rate().code());
    }

    /** The methods behind a single debt. */
    public List<Method> methods(Method own, Input input) {
        StatedTerms stated = new StatedTerms(this, input);
        return List.copyOf(methods(own, stated, stated.all()));
    }

    /** The methods behind the given stretches of a case, in the order of the stretches. */
    Set<Method> methods(Method own, StatedTerms stated, List<Stretch> stretches) {
        Set<Method> methods = new LinkedHashSet<>();
        for (Stretch stretch : stretches) {
            Rate rate = stretch.rate();
            methods.add(
                    rate instanceof Rate.Agreed
                            ? Method.TASA_PACTADA
                            : method(rate.code()).orElse(own));
            if (stretch.secondRate().isPresent() || stated.vat().applies() || stated.countsMonths()) {
                methods.add(Method.TASA_PACTADA);
            }
        }
        return methods;
    }
}
