package org.redito.calculators.shared;

import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Method;
import org.redito.calculators.model.Result;
import org.redito.core.AgreedAccrual;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.settlement.DebtTerms;
import org.redito.settlement.Rate;
import org.redito.settlement.RateChange;
import org.redito.settlement.Stretch;

/** A settlement's changes of rate and its capitalisation dates. */
public final class Stretches {
    private static final int MOST_STRETCHES = 5000;
    private static final int MOST_CAPITALISATIONS = 600;

    /**
     * A judgment changes the rate once or twice. More stretches than this are taken to be a table of rates, which
     * should cover the whole case, so the user is warned if it starts late.
     */
    private static final int FEW_STRETCHES = 2;

    private static final Field<LocalDate> FROM = StatedTerms.FROM;

    private static final Field<LocalDate> DATE = Field.date("date");
    private static final ListField CAPITALISATIONS =
            new ListField("capitalisations", ListField.Role.DATES, List.of(DATE), 0, MOST_CAPITALISATIONS, Set.of());

    private final RateOptions rates;
    private final Claims claims;

    private final ListField list;

    public Stretches(RateOptions rates, Claims claims) {
        this.rates = rates;
        this.claims = claims;

        this.list = new ListField(
                "stretches", ListField.Role.RATE_CHANGES, rates.stretchColumns(FROM), 0, MOST_STRETCHES, Set.of());
    }

    /** A description with a settlement's lists, terms and outputs. */
    public Description addedTo(Description description) {
        Description withTerms = rates.addedTo(description);
        List<FormRule> rules = new ArrayList<>(withTerms.rules());
        rules.addAll(claims.rules());
        rules.addAll(rates.stretchRules());
        rules.add(new FormRule.PassedToRows(RateOptions.MULTIPLIER, new OwnMultipliers(rates, list)::writeInto));
        rules.add(new FormRule.AskedWhen(
                RateOptions.KEEP_COMPOUNDING, this::changesEffectiveRate, "error.choose-compounding"));
        return withTerms
                .plusFields(RateOptions.KEEP_COMPOUNDING, CaseTerms.RATE_NAME)
                .withRules(rules)
                .withLists(allLists())
                .withOutputs(Claims.OUTPUTS);
    }

    /** @deprecated use {@link #addedTo}, which gives a description its lists */
    @Deprecated
    public ListField[] lists() {
        return allLists();
    }

    private ListField[] allLists() {
        return new ListField[] {claims.debts(), claims.recurring(), claims.payments(), list, CAPITALISATIONS};
    }

    public void check(Input input, Checks checks) {
        claims.check(input, checks);
        claims.checkInTime(CAPITALISATIONS, DATE, input, checks);
        Set<LocalDate> starts = new HashSet<>();
        checks.eachRow(list, FROM, (path, from) -> {
            if (!starts.add(from)) {
                checks.fail(path, "error.stretch-twice", day(from));
            }
        });
        checks.eachRow(list, rates.type().optional(), (path, code) -> rates.checkRate(path, code, input, checks));
        StatedTerms stated = stated(input);
        stated.rows().stream()
                .sorted(Comparator.comparingInt(StatedTerms.Row::place))
                .forEach(row -> TermChecks.ofStretch(row, list, checks));
        TermChecks.ofCase(stated, checks, ownRateRuns(stated));
        if (stated.vat().applies() && !input.rows(CAPITALISATIONS).isEmpty()) {
            checks.fail(RateOptions.VAT, "error.vat-with-capitalisation");
        }
        if (stated.all().stream().noneMatch(stretch -> stretch.rate() instanceof Rate.Agreed)) {
            checks.forbid(CaseTerms.RATE_NAME, "error.name-needs-own-rates");
        }
    }

    private StatedTerms stated(Input input) {
        return new StatedTerms(rates, input, input.rows(list));
    }

    /**
     * Whether the case's own rate applies on any day. It does when interest starts before the first row, or when the
     * first row names no rate and so keeps the case's.
     */
    private boolean ownRateRuns(StatedTerms stated) {
        if (stated.rows().isEmpty() || !stated.rows().get(0).namesRate()) {
            return true;
        }
        return firstEarningDay(stated.input())
                .filter(stated.rows().get(0).stretch().from()::isAfter)
                .isPresent();
    }

    private Optional<LocalDate> firstEarningDay(Input input) {
        int daysToFirst = rates.days(input) == AgreedAccrual.Days.BOTH_ENDS ? 0 : 1;
        return claims.firstDue(input).map(due -> due.plusDays(daysToFirst));
    }

    /** The rows that come into force while the debts are earning. */
    private List<StatedTerms.Row> rowsMidway(Input input) {
        LocalDate first = firstEarningDay(input).orElse(LocalDate.MAX);
        LocalDate last = claims.finalDate(input).orElse(LocalDate.MIN);
        return stated(input).rows().stream()
                .filter(row -> row.stretch().from().isAfter(first)
                        && !row.stretch().from().isAfter(last))
                .toList();
    }

    private boolean changesEffectiveRate(Input input) {
        return rowsMidway(input).stream().anyMatch(row -> row.change().changesEffectiveRate());
    }

    /** See {@link Calculator#corrections}. */
    public List<Text> corrections(Input input) {
        Map<String, Text> firstOfEachKind = new LinkedHashMap<>();
        for (StatedTerms.Row row : rowsMidway(input)) {
            correctionAt(row)
                    .ifPresent(key -> firstOfEachKind.putIfAbsent(
                            key, Text.of(key, day(row.stretch().from()))));
        }
        return List.copyOf(firstOfEachKind.values());
    }

    /**
     * The message for what older downloads did differently at this row. They dropped an index's pure rate if the row did
     * not repeat it, set interest aside although the same rate went on, and made a cut even if nothing changed.
     */
    private static Optional<String> correctionAt(StatedTerms.Row row) {
        RateChange change = row.change();
        if (!row.namesRate()
                && row.stretch().rate() instanceof Rate.Indexed indexed
                && indexed.pureRate().signum() > 0) {
            return Optional.of("correction.pure-rate");
        } else if (change.firstGoesOn() || change.secondGoesOn()) {
            return Optional.of(
                    row.stretch().rate() instanceof Rate.Indexed ? "correction.index" : "correction.compounding");
        }
        return row.stretch().hasSameRatesAs(row.before()) ? Optional.of("correction.needless-cut") : Optional.empty();
    }

    public Result settle(Input input, Working working) {
        StatedTerms stated = stated(input);
        Set<LocalDate> capitalisations =
                input.rows(CAPITALISATIONS).stream().map(row -> row.get(DATE)).collect(Collectors.toSet());
        if (stated.rows().size() > FEW_STRETCHES && stated.rows().get(0).namesRate() && ownRateRuns(stated)) {
            working.warn(
                    "table-starts-late",
                    day(stated.rows().get(0).stretch().from()),
                    input.shown(rates.type()).orElseThrow());
        }
        claims.firstDue(input)
                .flatMap(due -> capitalisations.stream().filter(due::isAfter).min(Comparator.naturalOrder()))
                .ifPresent(early -> working.warn("nothing-to-capitalise", day(early)));
        stated.rows().stream()
                .filter(StatedTerms.Row::hasMisplacedBasis)
                .findFirst()
                .ifPresent(row ->
                        working.warn("stretch-basis-unused", day(row.stretch().from())));
        DebtTerms terms = stated.resolved().capitalisedOn(capitalisations);
        return claims.settle(input, terms, Optional.of(new CaseTerms(stated, terms)), working);
    }

    /**
     * The methods to cite: the country's, those of the case's rates, the one for any recurring debts, and the one that
     * covers stretches, capitalisations and payments to the principal.
     */
    public List<Method> methods(Method own, Input input) {
        StatedTerms stated = stated(input);
        List<Stretch> all = stated.all();
        Set<Method> methods = new LinkedHashSet<>(List.of(own));
        if (!input.rows(claims.recurring()).isEmpty()) {
            methods.add(Method.CUOTAS);
        }
        methods.addAll(rates.methods(own, stated, ownRateRuns(stated) ? all : all.subList(1, all.size())));
        if (!stated.rows().isEmpty() || !input.rows(CAPITALISATIONS).isEmpty() || claims.paysPrincipalFirst(input)) {
            methods.add(Method.TASA_PACTADA);
        }
        return List.copyOf(methods);
    }
}
