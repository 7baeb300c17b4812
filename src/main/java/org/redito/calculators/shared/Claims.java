package org.redito.calculators.shared;

import static org.redito.core.Value.day;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.LedgerRows;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.Output;
import org.redito.calculators.model.Referral;
import org.redito.calculators.model.Result;
import org.redito.calculators.model.SimpleKind;
import org.redito.core.AccrualRule;
import org.redito.core.IndexSeries;
import org.redito.core.Text;
import org.redito.core.Working;
import org.redito.settlement.Debt;
import org.redito.settlement.DebtTerms;
import org.redito.settlement.Ledger;
import org.redito.settlement.Payment;
import org.redito.settlement.Rate;
import org.redito.settlement.Settlement;

/** The lists of debts and payments that the settlement calculators share. They differ only in what they call the dates. */
public final class Claims {
    public static final List<Output> OUTPUTS = List.of(
            Output.money("total"),
            Output.money("principal"),
            Output.money("unpaidInterest"),
            Output.money("vatAmount").optional(),
            Output.money("totalAdjustment").optional(),
            Output.money("totalInterest"),
            Output.money("firstInterest").optional(),
            Output.money("secondInterest").optional(),
            Output.money("vatPaid").optional(),
            Output.money("totalDebts"),
            Output.money("totalPayments"),
            Output.money("credit"),
            LedgerRows.OUTPUT);

    private static final int MOST_ROWS = 5000;
    private static final Field<String> LABEL =
            Field.of("label", SimpleKind.LABEL).optional();
    private static final Field<BigDecimal> AMOUNT = Field.money("amount");
    private static final Field<LocalDate> PAID_ON = Field.date("date");
    static final Field<Payment.AppliesTo> APPLIES_TO =
            Field.choice("appliesTo", Payment.AppliesTo.class).optional().folded();
    private static final ListField PAYMENTS = new ListField(
            "payments",
            ListField.Role.PAYMENTS,
            List.of(PAID_ON, AMOUNT, LABEL, APPLIES_TO),
            0,
            MOST_ROWS,
            Set.of("pago", "abono", "recibo", "nota de credito", "payment"));

    private final Field<LocalDate> due;
    private final Field<LocalDate> finalDate;
    private final ListField debts;
    private final RecurringDebts recurring;

    /** Lists whose recurring debts follow no table, and so can rise only by a fixed percentage. */
    public Claims(Field<LocalDate> due, Field<LocalDate> finalDate) {
        this(due, finalDate, List.of());
    }

    /** @deprecated use the constructor that takes a list of {@link Follows} */
    @Deprecated
    public Claims(
            Field<LocalDate> due, Field<LocalDate> finalDate, List<IndexSeries> indices, Optional<String> minimumWage) {
        this(
                due,
                finalDate,
                Stream.<Follows>concat(
                                indices.stream()
                                        .map(index -> new Follows.Index(
                                                index.id().substring(index.id().indexOf('-') + 1), index)),
                                minimumWage.stream().map(series -> new Follows.Wage("minimum-wage", series, true)))
                        .toList());
    }

    /** @param tables those that a recurring debt can follow, in the order in which a form offers them */
    public Claims(Field<LocalDate> due, Field<LocalDate> finalDate, List<Follows> tables) {
        this.recurring = new RecurringDebts(due, finalDate, tables);

        this.due = due;
        this.finalDate = finalDate;
        this.debts = new ListField(
                "debts",
                ListField.Role.DEBTS,
                List.of(LABEL, due, AMOUNT),
                1,
                MOST_ROWS,
                Set.of("deuda", "cargo", "factura", "debt"));
    }

    public ListField debts() {
        return debts;
    }

    public ListField payments() {
        return PAYMENTS;
    }

    /** A recurring debt counts as several. */
    public boolean hasSeveralDebts(Input input) {
        return input.rows(debts).size() > 1 || !input.rows(recurring()).isEmpty();
    }

    List<FormRule> rules() {
        return recurring.rules();
    }

    ListField recurring() {
        return recurring.list();
    }

    /** The tables of a settlement's rates, and those that its recurring debts may read. */
    public List<String> seriesWith(List<String> ofRates) {
        return Stream.concat(ofRates.stream(), recurring.series()).distinct().toList();
    }

    /** Runs a check on each debt's date, and on the first of each recurring one. The check gets the cell's path. */
    public void eachDueDate(Checks checks, BiConsumer<String, LocalDate> check) {
        checks.eachRow(debts, due, check);
        checks.eachRow(recurring(), due, check);
    }

    public void check(Input input, Checks checks) {
        checkInTime(debts, due, input, checks);
        checkInTime(recurring(), due, input, checks);
        recurring.check(input, MOST_ROWS - input.rows(debts).size(), checks);
        checkInTime(PAYMENTS, PAID_ON, input, checks);
    }

    void checkInTime(ListField list, Field<LocalDate> column, Input input, Checks checks) {
        input.find(finalDate)
                .ifPresent(last -> checks.eachRow(list, column, (path, date) -> {
                    if (date.isAfter(last)) {
                        checks.fail(path, "error.after-final-date", day(last));
                    }
                }));
    }

    Optional<LocalDate> finalDate(Input input) {
        return input.find(finalDate);
    }

    Optional<LocalDate> firstDue(Input input) {
        return Stream.concat(input.rows(debts).stream(), input.rows(recurring()).stream())
                .flatMap(row -> row.find(due).stream())
                .min(Comparator.naturalOrder());
    }

    /**
     * The link from a single debt's result to the settlement form, prefilled so that the user can add payments. The two
     * calculators must use the same fields for the dates and the terms.
     */
    public Referral toAddPayments(Description settlement, Input debt) {
        return Referral.to(Text.of("debt.add-payments"), settlement, debt)
                .withRow(
                        debts,
                        Map.of(
                                due.name(),
                                debt.get(due).toString(),
                                AMOUNT.name(),
                                AMOUNT.kind().spell(debt.get(AMOUNT))))
                .toFill(PAYMENTS);
    }

    public List<Debt> owed(Input input) {
        return input.rows(debts).stream()
                .map(row -> new Debt(row.find(LABEL).orElse(""), row.get(AMOUNT), row.get(due)))
                .toList();
    }

    /** @deprecated it takes one rate alone; {@link Stretches#settle} takes all of an input's terms */
    @Deprecated
    public Result settle(Input input, AccrualRule rule, Working working) {
        return settle(input, DebtTerms.at(new Rate.Published("", rule)), Optional.empty(), working);
    }

    /** @param stated the terms as the user gave them, which the result uses to describe them */
    Result settle(Input input, DebtTerms terms, Optional<CaseTerms> stated, Working working) {
        List<Debt> owed = Stream.concat(owed(input).stream(), recurring.installments(input, working).stream())
                .toList();
        List<Payment> paid = input.rows(PAYMENTS).stream().map(Claims::payment).toList();
        LocalDate last = input.get(finalDate);
        Settlement settlement = Ledger.settle(owed, paid, last, terms, working);
        working.addSteps(List.of(settlement.totalStep()));
        Result result = new SettlementResult(settlement, last, stated).write(working);
        if (!terms.keepsCompounding()) {
            new CompoundingComparison(owed, paid, last, terms)
                    .reportIfTotalDiffers(settlement, input.has(RateOptions.KEEP_COMPOUNDING), result, working);
        }
        recurring.rises(input).ifPresent(rises -> result.reword(sentence -> sentence.followedBy(rises)));
        return result;
    }

    boolean paysPrincipalFirst(Input input) {
        return input.rows(PAYMENTS).stream()
                .anyMatch(row -> row.find(APPLIES_TO).equals(Optional.of(Payment.AppliesTo.PRINCIPAL)));
    }

    private static Payment payment(Input row) {
        return new Payment(
                row.get(PAID_ON),
                row.get(AMOUNT),
                row.find(LABEL).orElse(""),
                row.find(APPLIES_TO).orElse(Payment.AppliesTo.INTEREST_FIRST));
    }
}
