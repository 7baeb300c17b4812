package org.redito.sheets.columns;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redito.calculators.model.ListField;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.sheets.Role;
import org.redito.sheets.Target;
import org.redito.sheets.blocks.Block;
import org.redito.sheets.grid.Cell;
import org.redito.sheets.grid.Line;
import org.redito.sheets.grid.Quotes;
import org.redito.sheets.grid.Term;

/**
 * A block with the role of each of its columns.
 *
 * @param roles by column, from left to right
 * @param doubts by column, the key of the message that says why the user must choose its role
 */
public record Table(Block block, Target target, Map<Integer, Role> roles, Map<Integer, String> doubts) {
    /** As much of a description as the form takes. */
    private static final int LONGEST_LABEL = 80;

    /** Names the answer that sets a column's role. */
    public static String keyOf(int column) {
        return "c" + column;
    }

    public Role role(int column) {
        return roles.getOrDefault(column, Role.UNUSED);
    }

    /** The first column with a role, or −1, which every line has empty. */
    public int column(Role role) {
        for (Map.Entry<Integer, Role> column : roles.entrySet()) {
            if (column.getValue() == role) {
                return column.getKey();
            }
        }
        return -1;
    }

    public boolean has(Role role) {
        return roles.containsValue(role);
    }

    public List<Integer> columns(Role... any) {
        return columns(List.of(any)::contains);
    }

    public List<Integer> columns(Predicate<Role> test) {
        List<Integer> columns = new ArrayList<>();
        for (Map.Entry<Integer, Role> column : roles.entrySet()) {
            if (test.test(column.getValue())) {
                columns.add(column.getKey());
            }
        }
        return List.copyOf(columns);
    }

    public Cell cell(Line line, Role role) {
        return line.at(column(role));
    }

    public Cell heading(Role role) {
        return block.heading(column(role));
    }

    /** Only debts fall due. */
    public boolean hasDueDates() {
        return heading(Role.DATE).says(Term.DUE);
    }

    /** What must be chosen among its columns before the reading can stand. */
    public List<Text> problems() {
        List<Text> problems = new ArrayList<>();
        for (String doubt : new LinkedHashSet<>(doubts.values())) {
            List<Integer> columns = doubts.keySet().stream()
                    .filter(column -> doubt.equals(doubts.get(column)))
                    .toList();
            problems.add(Text.of(doubt, block.names(columns)));
        }
        for (Role role : target.roles()) {
            Text name = Text.of("sheet.role." + Codes.of(role));
            if (doubts.isEmpty() && lacks(role)) {
                problems.add(Text.of("sheet.needs", name));
            } else if (columns(role).size() > 1
                    && (!role.mayRepeat() || target.given().role() == ListField.Role.FLOWS)) {
                problems.add(Text.of("sheet.only-one", name));
            }
        }
        for (int column : columns(Role.RATE, Role.SECOND_RATE)) {
            if (block.heading(column).says(Term.UNFIT_RATE)) {
                problems.add(Text.of("sheet.unfit-rate", block.names(List.of(column))));
            }
        }
        return problems;
    }

    /** Whether it is a role that the rows cannot be read without, and no column stands in for it. */
    boolean lacks(Role role) {
        if (has(role)) {
            return false;
        }
        return switch (role) {
            case DATE -> !hasDatesElsewhere();
            case AMOUNT -> columns(Role::isAmount).isEmpty();
            case RATE -> !has(Role.OPTION);
            default -> role == Role.TIME;
        };
    }

    /** Whether the last days of rates, the headings, or a text above the table can date its rows. */
    private boolean hasDatesElsewhere() {
        if (!target.isClaims()) {
            return has(Role.UNTIL);
        }
        List<Integer> across = columns(Role.BY_HEADING);
        return across.isEmpty()
                ? !block.datesAbove().isEmpty()
                : across.stream().map(block::heading).anyMatch(Cell::namesMonth);
    }

    /** The cells of its column of types. */
    public List<Cell> types() {
        return block.rowsButTotals().stream()
                .map(line -> cell(line, Role.TYPE))
                .distinct()
                .toList();
    }

    public boolean hasTypesOfBothSides() {
        return types().stream()
                        .flatMap(type -> type.phrase().sideAsType().stream())
                        .distinct()
                        .count()
                > 1;
    }

    /** Whether its columns or types say of each amount whether it is a debt or a payment. */
    public boolean saysItsSides() {
        return has(Role.DEBT) || (has(Role.PAYMENT) && columns(Role::isAmount).size() > 1) || hasTypesOfBothSides();
    }

    /** Words under both the date and the amount are a row gone wrong, unless they repeat the headings. */
    public boolean isNote(Line line) {
        if (line.has(Cell::isFigure)) {
            return line.filled().size() == 1 && line.at(0).isYear() && !role(0).isAmount() && role(0) != Role.TIME;
        }
        boolean filled = cell(line, Role.DATE).isFilled()
                && columns(Role::isAmount).stream().map(line::at).anyMatch(Cell::isFilled);
        return !line.isRunTogether() && (!filled || block.repeats(line));
    }

    /** Its lines, less the notes. */
    public List<Line> rows() {
        return block.lines(line -> !isNote(line));
    }

    /** The sheet's name, the titles and the notes, each as one cell. */
    public List<Cell> textsAround() {
        Stream<Cell> notes = block.lines(this::isNote).stream().map(Line::asOneCell);
        return Stream.concat(block.textsAbove().stream(), notes).toList();
    }

    /** An amount's description; failing that, its type or its month. One of several columns of a kind adds its heading. */
    public String labelOf(Line line, int column) {
        List<Cell> cells = new ArrayList<>();
        if (columns(role(column)).size() > 1) {
            cells.add(block.heading(column));
        }
        Cell date = cell(line, Role.DATE);
        if (has(Role.LABEL)) {
            columns(Role.LABEL).forEach(label -> cells.add(line.at(label)));
        } else if (cell(line, Role.TYPE).text().length() > 2) {
            cells.add(cell(line, Role.TYPE));
        } else if (!date.isDay() && !date.isNumber()) {
            cells.add(date);
        }
        String label = cells.stream().filter(Cell::isFilled).map(Cell::shown).collect(joining(" · "));
        return Quotes.shortened(label, LONGEST_LABEL);
    }
}
