package org.redito.report;

import java.util.function.BiFunction;

/** Turns a {@link Table}'s formulas into a spreadsheet's, for a sheet with one row of headings and under 26 columns. */
record SheetFormulas(Section section) {
    private static final int FIRST_ROW = 2;

    /** @param row of the table, from 0 */
    String cell(String formula, int row) {
        return resolve(
                formula,
                (mark, letter) ->
                        mark != '^' ? letter + (FIRST_ROW + row) : row == 0 ? "0" : letter + (FIRST_ROW + row - 1));
    }

    String total(String formula, String sheetName) {
        int last = FIRST_ROW + section.table().rows().size() - 1;
        return resolve(
                formula,
                (mark, letter) ->
                        "'" + sheetName + "'!" + (mark == '*' ? letter + FIRST_ROW + ":" : "") + letter + last);
    }

    /** A column that holds nothing is not on the sheet, and counts as 0. */
    private String resolve(String formula, BiFunction<Character, String, String> reference) {
        StringBuilder resolved = new StringBuilder();
        int from = 0;
        for (int open = formula.indexOf('{'); open >= 0; open = formula.indexOf('{', from)) {
            char mark = formula.charAt(open + 1);
            int close = formula.indexOf('}', open);
            int column = section.columns().indexOf(formula.substring(open + (Character.isLetter(mark) ? 1 : 2), close));
            resolved.append(formula, from, open)
                    .append(column < 0 ? "0" : reference.apply(mark, Character.toString('A' + column)));
            from = close + 1;
        }
        return resolved.append(formula, from, formula.length()).toString();
    }
}
