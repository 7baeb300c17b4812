package org.redito.input;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The rows of a table that are not empty. A spreadsheet's date and number cells are spelt so that they read one way only.
 *
 * @param commaSeparated in such a file a point is a decimal point
 */
public record Sheet(List<Row> rows, boolean commaSeparated) {

    /** @param number the row or line as the user's program shows it, from 1 */
    public record Row(int number, List<String> cells) {

        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The first column whose cell passes a test, or −1. */
        public int find(Predicate<String> test) {
            return IntStream.range(0, cells.size())
                    .filter(column -> test.test(cells.get(column)))
                    .findFirst()
                    .orElse(-1);
        }
    }
}
