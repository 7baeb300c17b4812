package org.redito.report;

import static org.redito.core.Value.day;
import static org.redito.core.Value.money;
import static org.redito.core.Value.plain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redito.calculators.model.LedgerColumn;
import org.redito.calculators.model.LedgerRows;
import org.redito.calculators.model.LineKind;
import org.redito.core.Decimals;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.wording.Wording;

/** A settlement's lines as a clerk reads them: by date and period, debts and payments in columns of their own, and totals. */
public final class PrintedLedger {
    static final int DESCRIPTION_COLUMN = 1;

    /** A longer ledger keeps its widest layout, because measuring several would be slow. */
    private static final int MOST_ROWS_NARROWED = 2000;

    private final Section section;
    private final List<LedgerRows.Row> rows;
    private final List<LedgerColumn> used;
    private final List<LedgerColumn> remarks;

    private final Wording wording;
    private final Layout layout;
    private final List<Column> columns = new ArrayList<>();

    /** The columns that this layout prints under each row, as part of its remark. */
    private final List<Column> underRow = new ArrayList<>();

    /** From the widest to the narrowest. */
    private enum Layout {
        WHOLE,
        /** Without the period's percentage, which follows from the other columns. */
        WITHOUT_PERCENTAGE,
        /** Also gives columns only to dates and amounts. The period, base, days, rates and table values go under each row. */
        WORKING_UNDER_ROW
    }

    /** @param remark what runs below the row; empty for most */
    public record Row(List<String> cells, String remark, boolean isPayment) {}

    private record Column(
            String heading, boolean numeric, Function<LedgerRows.Row, Optional<Value>> cell, Optional<Value> total) {}

    /** Empty if the section is not a ledger. */
    public static Optional<PrintedLedger> of(Section section, Wording wording) {
        return section.table().ledger().map(ledger -> new PrintedLedger(section, ledger.rows(), Layout.WHOLE, wording));
    }

    /** The same ledger with ever fewer columns, for a page that cannot hold them all. */
    Stream<PrintedLedger> narrowerLayouts() {
        if (rows.size() > MOST_ROWS_NARROWED) {
            return Stream.empty();
        }
        return Stream.of(Layout.WITHOUT_PERCENTAGE, Layout.WORKING_UNDER_ROW)
                .map(narrower -> new PrintedLedger(section, rows, narrower, wording));
    }

    private PrintedLedger(Section section, List<LedgerRows.Row> rows, Layout layout, Wording wording) {
        this.section = section;
        this.rows = rows;
        this.layout = layout;
        this.wording = wording;
        this.used = Stream.of(LedgerColumn.values())
                .filter(column -> section.columns().contains(column.key()))
                .toList();

        this.remarks = placed(LedgerColumn.Place.REMARK).toList();

        // A balance brought forward prints no date, only its period. Its date would be later than the debts below it.
        columns.add(new Column(
                heading(LedgerColumn.DATE),
                false,
                row -> row.kind() == LineKind.BALANCE ? Optional.empty() : row.value(LedgerColumn.DATE),
                Optional.empty()));
        columns.add(new Column(
                wording.of("column.label"),
                false,
                row -> Optional.of(plain(description(row))),
                Optional.of(plain(wording.of("filing.totals")))));
        if (layout == Layout.WORKING_UNDER_ROW) {
            underRow.add(new Column(
                    wording.of("filing.period-heading"),
                    false,
                    row -> row.kind() == LineKind.BALANCE ? Optional.empty() : period(row, "filing.dates"),
                    Optional.empty()));
        }
        amounts(LineKind.DEBT, LineKind::isDebt);
        amounts(LineKind.PAYMENT, LineKind.PAYMENT::equals);
        for (LedgerColumn column : used) {
            boolean leftOut = column == LedgerColumn.ACCRUED_RATE && layout != Layout.WHOLE;
            if (!leftOut && !onlyRepeatsTheDebts(column)) {
                place(column);
            }
        }
    }

    private boolean onlyRepeatsTheDebts(LedgerColumn column) {
        return column == LedgerColumn.BASE
                && rows.stream()
                        .allMatch(row -> row.value(column).isEmpty()
                                || row.value(column).equals(row.value(LedgerColumn.AMOUNT)));
    }

    private void amounts(LineKind heading, Predicate<LineKind> kinds) {
        if (rows.stream().map(LedgerRows.Row::kind).anyMatch(kinds)) {
            summed(
                    wording.show(heading.shown().name()),
                    row -> kinds.test(row.kind()) ? row.value(LedgerColumn.AMOUNT) : Optional.empty());
        }
    }

    private void place(LedgerColumn column) {
        switch (column.place()) {
            case COLUMN -> add(column);
            case SUMMED_COLUMN -> {
                // Where each of two rates has a column for its interest, their sum gets none.
                if (column != LedgerColumn.INTEREST || !used.contains(LedgerColumn.FIRST_INTEREST)) {
                    summed(heading(column), row -> row.value(column));
                }
            }
            case RATE, SECOND_RATE -> {
                if (placed(column.place()).findFirst().equals(Optional.of(column))) {
                    addWorking(new Column(
                            column.place() == LedgerColumn.Place.RATE ? wording.of("filing.rate") : heading(column),
                            false,
                            row -> Optional.of(plain(rate(row, column.place()))),
                            Optional.empty()));
                }
            }
            case FRAME, REMARK -> {}
        }
    }

    /** The sentences that explain the columns in use. */
    public String key() {
        return Stream.of(
                        Map.entry(LedgerColumn.FROM, "filing.periods"),
                        Map.entry(LedgerColumn.START_VALUE, "filing.start-value"),
                        Map.entry(LedgerColumn.ADJUSTMENT, "filing.adjustment"),
                        Map.entry(
                                LedgerColumn.RATE_SUM,
                                used.contains(LedgerColumn.MULTIPLIER)
                                        ? "filing.rate-sum-multiplied"
                                        : "filing.rate-sum"))
                .filter(hint -> used.contains(hint.getKey()))
                .map(hint -> wording.of(hint.getValue()))
                .collect(Collectors.joining(" "));
    }

    public List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    public List<Boolean> numeric() {
        return columns.stream().map(Column::numeric).toList();
    }

    public Stream<Row> rows() {
        return rows.stream().map(this::row);
    }

    Row row(LedgerRows.Row row) {
        List<String> cells = new ArrayList<>(columns.size());
        for (Column column : columns) {
            cells.add(text(column.cell().apply(row)));
        }
        return new Row(cells, remark(row), row.kind() == LineKind.PAYMENT);
    }

    public List<String> totals() {
        return columns.stream().map(column -> text(column.total())).toList();
    }

    private void add(LedgerColumn column) {
        Function<LedgerRows.Row, Optional<Value>> cell = row -> row.value(column);
        switch (column) {
            case BALANCE -> columns.add(new Column(heading(column), true, cell, cell.apply(rows.get(rows.size() - 1))));
            case BASE -> addWorking(new Column(heading(column), true, this::base, Optional.empty()));
            case ORIGIN -> columns.add(new Column(heading(column), false, cell, Optional.empty()));
            default ->
                addWorking(
                        new Column(heading(column), section.table().isNumeric(column.key()), cell, Optional.empty()));
        }
    }

    /** Under a debt's row, a base that equals the debt is not worth repeating. */
    private Optional<Value> base(LedgerRows.Row row) {
        Optional<Value> base = row.value(LedgerColumn.BASE);
        return layout == Layout.WORKING_UNDER_ROW && base.equals(row.value(LedgerColumn.AMOUNT))
                ? Optional.empty()
                : base;
    }

    private void addWorking(Column column) {
        (layout == Layout.WORKING_UNDER_ROW ? underRow : columns).add(column);
    }

    private void summed(String heading, Function<LedgerRows.Row, Optional<Value>> cell) {
        BigDecimal sum = Decimals.NO_CENTS;
        for (LedgerRows.Row row : rows) {
            sum = cell.apply(row).flatMap(Value::asNumber).map(sum::add).orElse(sum);
        }
        columns.add(new Column(heading, true, cell, Optional.of(money(sum))));
    }

    /** A rate's parts in one cell, such as its name, its percentage and "× 2". */
    private String rate(LedgerRows.Row row, LedgerColumn.Place place) {
        StringJoiner parts = new StringJoiner(" ");
        for (LedgerColumn column : used) {
            if (column.place() == place && row.value(column).isPresent()) {
                parts.add(signBefore(column, row) + text(row.value(column)));
            }
        }
        return parts.toString();
    }

    /** A multiplier multiplies the rate, and a pure rate is added to an index. */
    private static String signBefore(LedgerColumn column, LedgerRows.Row row) {
        if (column == LedgerColumn.MULTIPLIER) {
            return "× ";
        }
        return column == LedgerColumn.RATE && row.value(LedgerColumn.ADJUSTMENT).isPresent() ? "+ " : "";
    }

    private String description(LedgerRows.Row row) {
        String kind = text(row.value(LedgerColumn.KIND));
        String name = row.value(LedgerColumn.LABEL)
                .map(label -> (row.kind().isDebt() ? "" : kind + ": ") + wording.show(label))
                .orElse(kind);
        if (row.kind() == LineKind.BALANCE) {
            return period(row, "filing.period").map(wording::show).orElse(name);
        } else if (layout == Layout.WORKING_UNDER_ROW) {
            return name;
        }
        return period(row, "filing.dates")
                .map(dates -> wording.with("filing.debt-period", plain(name), dates))
                .orElse(name);
    }

    /** The first and last day that earn. A row holds the date of its opening value, which is the eve of the first. */
    private static Optional<Value> period(LedgerRows.Row row, String key) {
        return row.value(LedgerColumn.FROM)
                .flatMap(Value::asDate)
                .map(eve -> Text.of(
                        key, day(eve.plusDays(1)), row.value(LedgerColumn.TO).orElseThrow()));
    }

    /** The columns that only some kinds of row state in their remark. */
    private static List<LedgerColumn> remarksOfKind(LedgerRows.Row row) {
        return switch (row.kind()) {
            case DEBT, INSTALLMENT -> List.of();
            case BALANCE ->
                row.value(LedgerColumn.EARLIER_INTEREST).equals(Optional.of(money(Decimals.NO_CENTS)))
                        ? List.of()
                        : List.of(LedgerColumn.EARLIER_INTEREST);
            case VAT -> List.of(LedgerColumn.VAT);
            case PAYMENT, ADJUSTMENT -> List.of(LedgerColumn.PRINCIPAL);
            case CAPITALISATION -> List.of(LedgerColumn.AMOUNT, LedgerColumn.PRINCIPAL);
        };
    }

    private String remark(LedgerRows.Row row) {
        StringJoiner remark = new StringJoiner("; ");
        for (Column column : underRow) {
            String cell = text(column.cell().apply(row));
            if (!cell.isEmpty()) {
                // "Tasa activa del Banco Nación" needs no "Tasa:" in front.
                String label = cell.startsWith(column.heading()) ? "" : column.heading() + ": ";
                // A line never breaks between a label and its figure.
                remark.add(label.replace(' ', '\u00a0') + cell);
            }
        }
        List<LedgerColumn> stated = new ArrayList<>(remarks);
        stated.addAll(remarksOfKind(row));
        for (LedgerColumn column : stated) {
            if (row.value(column).isPresent()) {
                remark.add(heading(column) + ": " + text(row.value(column)));
            }
        }
        return remark.toString();
    }

    private Stream<LedgerColumn> placed(LedgerColumn.Place place) {
        return used.stream().filter(column -> column.place() == place);
    }

    private String text(Optional<Value> value) {
        return value.map(own -> own instanceof Value.Money ? wording.bare(own) : wording.show(own))
                .orElse("");
    }

    private String heading(LedgerColumn column) {
        return section.headings().get(used.indexOf(column));
    }
}
