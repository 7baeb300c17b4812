package org.redito.calculators.shared;

import static org.redito.core.Value.count;
import static org.redito.core.Value.day;
import static org.redito.core.Value.percent;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.redito.calculators.model.Checks;
import org.redito.calculators.model.ChoiceKind;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.SimpleKind;
import org.redito.core.EscalatingAmount;
import org.redito.core.EveryMonths;
import org.redito.core.Rise;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.core.Working;
import org.redito.rates.Catalogue;
import org.redito.rates.Frequency;
import org.redito.settlement.Debt;
import org.redito.settlement.InstallmentAmount;
import org.redito.settlement.RecurringDebt;

/**
 * A settlement's list of debts that fall due again and again. A row stays in the input as it was declared, and each
 * calculation works out its instalments, so that they always come with their sources.
 */
final class RecurringDebts {
    private static final int MOST_ROWS = 20;
    /** The most instalments that all the rows may have together. The same limit applies to their adjustments. */
    private static final int MOST_INSTALLMENTS = 1200;

    private static final String FIXED = "fixed";
    /** The {@code index} of a row that leaves it blank. */
    private static final String NO_RISE = "";

    private static final Field<String> LABEL =
            Field.of("label", SimpleKind.LABEL).optional();
    private static final Field<BigDecimal> AMOUNT = Field.money("amount").optional();
    private static final Field<Long> INSTALLMENTS =
            Field.whole("installments", 1, 600).optional();
    private static final Field<Long> ADJUST_EVERY =
            Field.whole("adjustEveryMonths", 1, 60).optional();
    private static final Field<BigDecimal> INCREASE =
            Field.percent("increase", 0, 1000).optional();
    private static final Field<BigDecimal> WAGE_SHARE =
            Field.percent("wageShare", 0, 10_000).optional();
    private static final Field<Long> EVERY =
            Field.whole("everyMonths", 1, 60).withDefault(1L).folded();
    private static final Field<LocalDate> BASE_DATE =
            Field.date("baseDate").optional().folded();
    private static final Field<Long> LAG =
            Field.whole("lagMonths", 0, 3).optional().folded();

    private final Field<LocalDate> due;
    private final Field<LocalDate> finalDate;
    private final Map<String, Follows> tables = new LinkedHashMap<>();
    private final Field<String> index;
    private final ListField list;

    RecurringDebts(Field<LocalDate> due, Field<LocalDate> finalDate, List<Follows> toFollow) {
        this.due = due;
        this.finalDate = finalDate;
        toFollow.forEach(table -> tables.put(table.code(), table));
        List<String> codes = new ArrayList<>(tables.keySet());
        codes.add(FIXED);
        this.index = Field.of("index", new ChoiceKind<>(String.class, "index", codes, code -> code))
                .optional();
        List<Field<?>> columns =
                new ArrayList<>(List.of(LABEL, due, INSTALLMENTS, index, AMOUNT, ADJUST_EVERY, INCREASE));
        if (!codesThatUse(WAGE_SHARE).isEmpty()) {
            columns.add(WAGE_SHARE);
        }
        columns.addAll(codesThatUse(LAG).isEmpty() ? List.of(EVERY, BASE_DATE) : List.of(EVERY, BASE_DATE, LAG));

        this.list = new ListField(
                "recurring", ListField.Role.RECURRING_DEBTS, List.copyOf(columns), 0, MOST_ROWS, Set.of());
    }

    ListField list() {
        return list;
    }

    /** The tables that its rows may read. */
    Stream<String> series() {
        return tables.values().stream().map(Follows::series);
    }

    /** The rules that make a form's row show only the boxes that its {@code index} uses. */
    List<FormRule> rules() {
        List<FormRule> rules = new ArrayList<>();
        for (Field<?> column : List.of(AMOUNT, ADJUST_EVERY, INCREASE, WAGE_SHARE)) {
            rules.add(new FormRule.ColumnOnlyWith(list.role(), column.name(), index, codesThatUse(column)));
        }
        return rules;
    }

    /** The columns that one option of {@code index} requires, and those that it merely allows. */
    private record Columns(Set<Field<?>> required, Set<Field<?>> optional) {
        boolean includes(Field<?> column) {
            return required.contains(column) || optional.contains(column);
        }
    }

    /** @param share whether the row gives a percentage in place of an amount */
    private Columns columnsOf(String code, boolean share) {
        Follows table = tables.get(code);
        if (table instanceof Follows.Index followed) {
            return new Columns(
                    Set.of(AMOUNT, ADJUST_EVERY),
                    followed.index().monthly() ? Set.of(BASE_DATE, LAG) : Set.of(BASE_DATE));
        } else if (table instanceof Follows.Wage wage) {
            return share && wage.takesShare()
                    ? new Columns(Set.of(WAGE_SHARE), Set.of())
                    : new Columns(Set.of(AMOUNT), Set.of(BASE_DATE));
        } else if (table instanceof Follows.Cost) {
            return new Columns(Set.of(WAGE_SHARE), Set.of(LAG));
        }
        return code.equals(FIXED)
                ? new Columns(Set.of(AMOUNT, ADJUST_EVERY, INCREASE), Set.of(BASE_DATE))
                : new Columns(Set.of(AMOUNT), Set.of());
    }

    private List<String> codesThatUse(Field<?> column) {
        return Stream.concat(tables.keySet().stream(), Stream.of(FIXED, NO_RISE))
                .filter(code -> columnsOf(code, true).includes(column)
                        || columnsOf(code, false).includes(column))
                .toList();
    }

    /** @param room how many more debts the ledger takes */
    void check(Input input, int room, Checks checks) {
        List<Input> rows = input.rows(list);
        int installments = 0;
        int adjustments = 0;
        for (int number = 0; number < rows.size(); number++) {
            Input row = rows.get(number);
            int place = number;
            BiConsumer<Field<?>, String> fail = (column, key) -> checks.fail(list.path(place, column), key);
            checkColumns(row, fail);
            List<LocalDate> dueDates = row.find(due).isPresent()
                            && row.find(EVERY).isPresent()
                    ? input.find(finalDate).map(last -> dueDates(row, last)).orElse(List.of())
                    : List.of();
            installments += dueDates.size();
            if (!dueDates.isEmpty() && row.find(ADJUST_EVERY).isPresent()) {
                int rises = adjustmentDates(row).repeatsTo(dueDates.get(dueDates.size() - 1));
                adjustments += rises;
                checkRises(row, rises, fail);
            }
        }
        int most = Math.min(room, MOST_INSTALLMENTS);
        if (installments > most) {
            checks.fail(list.name(), "error.no-room-for-installments", count(installments), count(most));
        } else if (adjustments > MOST_INSTALLMENTS) {
            checks.fail(list.name(), "error.too-many-adjustments", count(adjustments), count(MOST_INSTALLMENTS));
        }
    }

    /**
     * Requires the columns that the row's {@code index} needs, and refuses the others, whose figures would be silently
     * ignored.
     */
    private void checkColumns(Input row, BiConsumer<Field<?>, String> fail) {
        String code = row.find(index).orElse(NO_RISE);
        if (row.has(index) && code.isEmpty()) {
            return;
        }
        Columns used = columnsOf(code, row.has(WAGE_SHARE));
        for (Field<?> column : List.of(AMOUNT, ADJUST_EVERY, INCREASE, WAGE_SHARE, BASE_DATE, LAG)) {
            if (used.required().contains(column) && !row.has(column)) {
                fail.accept(column, "error.required");
            } else if (!used.includes(column) && row.has(column)) {

                fail.accept(column, code.isEmpty() ? "error.needs-a-rise" : "error.not-for-this-rise");
            }
        }
        if (row.find(WAGE_SHARE).filter(share -> share.signum() == 0).isPresent()) {
            fail.accept(WAGE_SHARE, "error.no-share");
        }
        if (row.find(BASE_DATE).orElse(LocalDate.MIN).isAfter(row.find(due).orElse(LocalDate.MAX))) {
            fail.accept(BASE_DATE, "error.set-after-first-due");
        }
    }

    private void checkRises(Input row, int rises, BiConsumer<Field<?>, String> fail) {

        Optional<BigDecimal> amount = row.find(AMOUNT);
        Optional<BigDecimal> percent = row.find(INCREASE);
        if (amount.isPresent()
                && percent.isPresent()
                && EscalatingAmount.outgrowsMoney(amount.get(), percent.get(), rises)) {
            fail.accept(INCREASE, "error.rises-too-far");
        }
    }

    /** A sentence that names what the instalments rise with, if any does. */
    Optional<Text> rises(Input input) {
        return input.rows(list).stream()
                .flatMap(row -> row.find(index).map(code -> rise(code, row)).stream())
                .distinct()
                .reduce((all, next) -> Text.of("listed", all, next))
                .map(all -> Text.of("sentence.installments-rise", all));
    }

    private Text rise(String code, Input row) {
        Follows table = tables.get(code);
        if (table == null) {
            return Text.of("rise.fixed", percent(row.get(INCREASE)), period(row));
        } else if (table instanceof Follows.Index) {
            return Text.of("rise.index", Text.seriesName(table.series()), period(row));
        }
        return row.has(WAGE_SHARE)
                ? Text.of("rise.share." + code, percent(row.get(WAGE_SHARE)))
                : Text.of("rise.with." + code);
    }

    private static Text period(Input row) {
        return row.get(ADJUST_EVERY) == 1
                ? Text.of("rise.monthly")
                : Text.of("rise.every", count(row.get(ADJUST_EVERY)));
    }

    /** The instalments of every row that are due by the final date. */
    List<Debt> installments(Input input, Working working) {
        List<RecurringDebt> debts = new ArrayList<>();
        for (Input row : input.rows(list)) {
            Value name =
                    row.find(LABEL).map(Value::plain).orElse(Text.of("recurring.unnamed", count(debts.size() + 1)));
            List<LocalDate> dueDates = dueDates(row, input.get(finalDate));
            row.find(INSTALLMENTS)
                    .filter(declared -> declared > dueDates.size())
                    .ifPresent(declared -> working.warn(
                            "installments-not-due",
                            name,
                            count(dueDates.size()),
                            count(declared),
                            day(input.get(finalDate))));
            Follows table = tables.get(row.find(index).orElse(""));
            if (table instanceof Follows.Cost || (table instanceof Follows.Wage && row.has(AMOUNT))) {
                working.note("support-unchecked");
            }
            debts.add(new RecurringDebt(row.find(LABEL).orElse(""), name, dueDates, amount(row, name)));
        }
        return RecurringDebt.installmentsOf(debts, working);
    }

    private InstallmentAmount amount(Input row, Value name) {
        if (!row.has(index)) {
            return new InstallmentAmount.Constant(row.get(AMOUNT));
        }
        Follows table = tables.get(row.get(index));
        int lagMonths = row.has(LAG) ? row.getInt(LAG) : 1;
        if (table instanceof Follows.Cost) {
            return new InstallmentAmount.WageShare(table.series(), row.get(WAGE_SHARE), lagMonths);
        } else if (table instanceof Follows.Wage && row.has(WAGE_SHARE)) {
            return new InstallmentAmount.WageShare(table.series(), row.get(WAGE_SHARE), 0);
        } else if (table instanceof Follows.Wage) {
            boolean monthly = Catalogue.get(table.series()).frequency() == Frequency.MONTHLY;
            return new InstallmentAmount.RisesWithWage(
                    table.series(),
                    monthly,
                    row.get(AMOUNT),
                    row.find(BASE_DATE).orElse(row.get(due)));
        }
        Rise rise = table instanceof Follows.Index followed
                ? new Rise.ByIndex(followed.index(), lagMonths)
                : new Rise.ByPercent(row.get(INCREASE));
        return new InstallmentAmount.Escalating(
                new EscalatingAmount(name, row.get(AMOUNT), adjustmentDates(row), rise));
    }

    private List<LocalDate> dueDates(Input row, LocalDate last) {
        return new EveryMonths(row.get(due), row.getInt(EVERY))
                .dates()
                .limit(row.find(INSTALLMENTS).orElse(Long.MAX_VALUE))
                .takeWhile(date -> !date.isAfter(last))
                .toList();
    }

    private EveryMonths adjustmentDates(Input row) {
        return new EveryMonths(row.find(BASE_DATE).orElse(row.get(due)), row.getInt(ADJUST_EVERY));
    }
}
