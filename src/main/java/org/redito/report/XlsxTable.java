package org.redito.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Worksheet;
import org.redito.calculators.model.LedgerRows;
import org.redito.calculators.model.LineKind;
import org.redito.calculators.model.Table;
import org.redito.core.Value;
import org.redito.wording.Wording;

/**
 * A table as a workbook's sheet has it. It is measured once, although a ledger is written twice. Its loops go row by
 * row, the order in which the cells lie in memory, which on a long ledger is much faster than column by column.
 */
final class XlsxTable {
    private static final String PAYMENT_FILL = "EEEEEE";
    /** In characters. A longer text wraps. */
    private static final int WIDEST_COLUMN = 26;

    /** Only this many rows are held in memory. A whole ledger's cells would keep the garbage collector busy. */
    private static final int ROWS_AT_A_TIME = 200;

    private final Section section;
    private final int top;
    private final Wording wording;
    private final List<Column> columns = new ArrayList<>();

    /** What a column's cells have in common, and so decides their format. */
    private static final class Column {
        private final String key;
        private final String heading;
        private Value sample = Value.plain("");
        private int scale;
        private int longest;

        /** It starts as wide as its heading needs on two lines. */
        Column(String key, String heading) {
            this.key = key;
            this.heading = heading;
            this.longest = heading.length() * 6 / 10;
            for (String word : heading.split(" ", -1)) {
                longest = Math.max(longest, word.length());
            }
        }

        void makeRoomFor(Value value, int characters) {
            sample = value;
            scale = Math.max(scale, XlsxCells.scale(value));
            longest = Math.max(longest, characters);
        }

        double width() {
            return Math.min(WIDEST_COLUMN, longest) + 1.5;
        }
    }

    /** @param top the row of the headings, counted from 0 */
    XlsxTable(Section section, int top, Wording wording) {
        this.section = section;
        this.top = top;
        this.wording = wording;
        for (int place = 0; place < section.columns().size(); place++) {
            columns.add(
                    new Column(section.columns().get(place), section.headings().get(place)));
        }
        for (Table.Row row : section.table().rows()) {
            for (Column column : columns) {
                Optional<Value> value = row.value(column.key);
                if (value.isPresent()) {
                    column.makeRoomFor(value.get(), characters(value.get()));
                }
            }
        }
    }

    int columnCount() {
        return columns.size();
    }

    /** In characters. */
    double width() {
        return columns.stream().mapToDouble(Column::width).sum();
    }

    /**
     * Writes the headings and the rows. The sheet's other settings must be made first, because the rows are sent to the
     * file as they are written.
     *
     * @param live whether a cell that has a formula gets it, in place of its value
     */
    void writeTo(Worksheet sheet, boolean live) throws IOException {
        for (int place = 0; place < columns.size(); place++) {
            sheet.width(place, columns.get(place).width());
            XlsxCells.heading(sheet, top, place, columns.get(place).heading, alignment(place));
        }
        int rows = section.table().rows().size();
        for (int from = 0; from < rows; from += ROWS_AT_A_TIME) {
            int to = Math.min(rows, from + ROWS_AT_A_TIME);
            writeCells(sheet, from, to, live);
            formatColumns(sheet, from, to);
            shadePayments(sheet, from, to);
            sheet.flush();
        }
    }

    private void writeCells(Worksheet sheet, int from, int to, boolean live) {
        SheetFormulas formulas = new SheetFormulas(section, top + 2);
        List<Table.Row> rows = section.table().rows();
        for (int row = from; row < to; row++) {
            Table.Row cells = rows.get(row);
            for (int place = 0; place < columns.size(); place++) {
                String key = columns.get(place).key;
                Optional<String> formula = live ? cells.formula(key) : Optional.empty();
                Optional<Value> value = cells.value(key);
                if (formula.isPresent()) {
                    sheet.formula(top + 1 + row, place, formulas.cell(formula.get(), row));
                } else if (value.isPresent()) {
                    XlsxCells.put(sheet, top + 1 + row, place, value.get(), wording);
                }
            }
        }
    }

    private void formatColumns(Worksheet sheet, int from, int to) {
        for (int place = 0; place < columns.size(); place++) {
            Column column = columns.get(place);
            sheet.range(top + 1 + from, place, top + to, place)
                    .style()
                    .format(XlsxCells.format(column.sample, column.scale))
                    .horizontalAlignment(alignment(place))
                    .verticalAlignment("top")
                    .wrapText(column.longest > WIDEST_COLUMN)
                    .set();
        }
    }

    /** Text that follows a column of figures is centred, or the two would seem to run together. */
    private String alignment(int place) {
        Value sample = columns.get(place).sample;
        if (sample.asNumber().isPresent()) {
            return "right";
        }
        boolean afterFigure =
                place > 0 && columns.get(place - 1).sample.asNumber().isPresent();
        return sample.asDate().isPresent() || afterFigure ? "center" : "left";
    }

    private void shadePayments(Worksheet sheet, int from, int to) {
        List<LedgerRows.Row> lines = section.ledgerRows();
        for (int row = from; row < Math.min(to, lines.size()); row++) {
            if (lines.get(row).kind() == LineKind.PAYMENT) {
                sheet.range(top + 1 + row, 0, top + 1 + row, columns.size() - 1)
                        .style()
                        .fillColor(PAYMENT_FILL)
                        .set();
            }
        }
    }

    /** How many characters a cell shows. Amounts are by far the most common, so they are measured without being formatted. */
    private int characters(Value value) {
        if (value instanceof Value.Money money) {
            BigDecimal amount = money.amount();
            int whole = Math.max(1, amount.precision() - amount.scale());
            return (amount.signum() < 0 ? 1 : 0) + whole + (whole - 1) / 3 + 1 + amount.scale();
        }
        return wording.show(value).length();
    }
}
