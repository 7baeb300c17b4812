package org.redito.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.dhatim.fastexcel.Worksheet;
import org.redito.core.Value;
import org.redito.wording.Wording;

/** Writes single cells of a workbook, and chooses their number formats. */
final class XlsxCells {
    private static final String HEADING_FILL = "E4ECF2";

    private XlsxCells() {}

    static void heading(Worksheet sheet, int row, int column, String text, String alignment) {
        sheet.value(row, column, text);
        sheet.style(row, column)
                .bold()
                .fillColor(HEADING_FILL)
                .wrapText(true)
                .horizontalAlignment(alignment)
                .set();
    }

    /** Text goes in as a string cell, which no spreadsheet evaluates. */
    static void put(Worksheet sheet, int row, int column, Value value, Wording wording) {
        Optional<BigDecimal> number = value.asNumber();
        Optional<LocalDate> date = value.asDate();
        if (number.isPresent()) {
            sheet.value(row, column, number.get());
        } else if (date.isPresent()) {
            sheet.value(row, column, date.get());
        } else {
            sheet.value(row, column, wording.show(value));
        }
    }

    /** How many decimals a value has; 0 if it is not a number. */
    static int scale(Value value) {
        Optional<BigDecimal> number = value.asNumber();
        return number.isPresent() ? number.get().scale() : 0;
    }

    static String format(Value value, int scale) {
        if (value.asDate().isPresent()) {
            return value instanceof Value.Month ? "mm/yyyy" : "dd/mm/yyyy";
        }
        return value.asNumber().isEmpty()
                ? "@"
                : "#,##0" + (scale > 0 ? "." + "0".repeat(scale) : "")
                        + (value instanceof Value.Percent ? "\\ \\%" : "");
    }
}
