package org.redito.calculators.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redito.core.Text;
import org.redito.core.Value;

/**
 * Rows of a result. Its title is the message {@code table.<name>}, and a column's heading {@code column.<name>}.
 *
 * <p>A cell can carry a spreadsheet formula, in which {@code {base}} is a cell of the same row and {@code {^base}} one
 * of the row above. A total's formula uses {@code {*base}} for the whole column and {@code {$base}} for its last cell.
 */
public final class Table {
    private static final Value ESTIMATED = new Value.Code("estimated", Text.of("estimate.row"));

    private final String name;
    private final List<String> columns;
    private final Map<String, Integer> positions = new HashMap<>();
    /**
     * Which columns have a value in some row. It is updated as cells are added, since a ledger has too many cells to
     * scan.
     */
    private final BitSet used = new BitSet();

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, String> totals = new LinkedHashMap<>();

    /** A ledger's rows repeat a few long formulas, so each is kept once and shared. */
    private final Map<String, String> distinctFormulas = new HashMap<>();

    private Optional<LedgerRows> ledger = Optional.empty();

    public Table(String name, String... columns) {
        this.name = name;
        this.columns = List.of(columns);
        for (String column : columns) {
            positions.putIfAbsent(column, positions.size());
        }
    }

    private int position(String column) {
        return positions.getOrDefault(column, -1);
    }

    public final class Row {
        private final @Nullable Value[] values = new Value[columns.size()];
        private final @Nullable String[] formulas = new String[columns.size()];

        private long unsent;

        public Row put(String column, Value value) {
            int at = position(column);
            values[at] = value;
            used.set(at);
            return this;
        }

        public Row put(String column, Value value, String formula) {
            formulas[position(column)] = distinctFormulas.computeIfAbsent(formula, Function.identity());
            return put(column, value);
        }

        /** Says in the column {@code origin} that the row rests on an estimate, if it does. */
        public Row estimatedIf(boolean estimated) {
            return estimated ? put("origin", ESTIMATED) : this;
        }

        public Optional<Value> value(String column) {
            return valueAt(position(column));
        }

        Optional<Value> valueAt(int position) {
            return Optional.ofNullable(values[position]);
        }

        /** Keeps a cell out of JSON: it helps a reader, and a program can work it out from the others. */
        public Row forPeopleOnly(String column) {
            unsent |= 1L << position(column);
            return this;
        }

        /** The cell as JSON has it. */
        public Optional<Value> sent(String column) {
            int at = position(column);
            return (unsent >> at & 1) == 1 ? Optional.empty() : Optional.ofNullable(values[at]);
        }

        public Optional<String> formula(String column) {
            return Optional.ofNullable(formulas[position(column)]);
        }
    }

    public Row addRow() {
        Row row = new Row();
        rows.add(row);
        return row;
    }

    /** A row with its first columns filled, in order. */
    public Row addRow(Value... cells) {
        Row row = addRow();
        System.arraycopy(cells, 0, row.values, 0, cells.length);
        used.set(0, cells.length);
        return row;
    }

    /** Lets a spreadsheet recalculate one of the result's figures from this table. */
    public Table total(String figure, String formula) {
        totals.put(figure, formula);
        return this;
    }

    Table holding(LedgerRows lines) {
        ledger = Optional.of(lines);
        return this;
    }

    /** The ledger that this table holds the cells of; empty for any other table. */
    public Optional<LedgerRows> ledger() {
        return ledger;
    }

    public String name() {
        return name;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Map<String, String> totals() {
        return Collections.unmodifiableMap(totals);
    }

    /** The columns that hold anything. */
    public List<String> usedColumns() {
        return used.stream().mapToObj(columns::get).toList();
    }

    public boolean isNumeric(String column) {
        return rows.stream()
                .flatMap(row -> row.value(column).stream())
                .findFirst()
                .flatMap(Value::asNumber)
                .isPresent();
    }
}
