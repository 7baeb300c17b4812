package org.redito.sheets.grid;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.redito.input.DateReader;
import org.redito.input.Sheet;

/** A row of a sheet, and what it can say of itself without its table. */
public record Line(int number, Sheet.Showing showing, Sheet.Marks marks, List<Cell> cells) {
    public static final Line NONE = new Line(0, Sheet.Showing.PLAIN, Sheet.Marks.NONE, List.of());

    /** An empty cell for a column that the line does not reach, and for −1. */
    public Cell at(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public boolean has(Predicate<Cell> test) {
        for (Cell cell : cells) {
            if (test.test(cell)) {
                return true;
            }
        }
        return false;
    }

    public List<Cell> cells(Predicate<Cell> test) {
        List<Cell> passing = new ArrayList<>(cells.size());
        for (Cell cell : cells) {
            if (test.test(cell)) {
                passing.add(cell);
            }
        }
        return Collections.unmodifiableList(passing);
    }

    public List<Cell> filled() {
        return cells(Cell::isFilled);
    }

    /** Of all its words. */
    public Phrase phrase() {
        return Phrase.of(cells.stream().map(Cell::phrase));
    }

    public boolean isHidden() {
        return showing == Sheet.Showing.HIDDEN;
    }

    public boolean isDescribed() {
        return has(cell -> !cell.phrase().isBlank());
    }

    public boolean saysTotal() {
        return has(cell -> cell.says(Term.TOTAL));
    }

    /** One known heading may be a title, but two side by side head a table. */
    public boolean namesColumns() {
        return cells(cell -> cell.phrase().isHeading() || cell.namesPeriod()).size() > 1;
    }

    /** A line of one cell with a date and an amount may be a row whose separators were lost. */
    public boolean isRunTogether() {
        return filled().size() == 1
                && has(cell -> cell.isWords()
                        && DateReader.datesIn(cell.text()).stream()
                                .anyMatch(date -> !date.group().matches("\\d+/\\d\\d?"))
                        && SpacedText.hasDateAndAmount(cell.text()));
    }

    /** All its cells as one, since a title may be spread over several. */
    public Cell asOneCell() {
        return filled().stream().reduce(Cell::followedBy).orElse(Cell.EMPTY);
    }

    /** Its words, or else its figures: enough to recognise it by. */
    public String quotableText() {
        return shown(cells(has(Cell::isWords) ? Cell::isWords : Cell::isFigure));
    }

    public String inFull() {
        return (shown(filled()) + " " + marks.comment()).strip();
    }

    private static String shown(List<Cell> cells) {
        return cells.stream().map(Cell::shown).collect(joining(" "));
    }

    public Line with(List<Cell> other) {
        return new Line(number, showing, marks, List.copyOf(other));
    }

    /** With the other columns emptied, so that each column keeps its letter. */
    public Line between(int from, int to) {
        return with(IntStream.range(0, Math.min(to, cells.size()))
                .mapToObj(column -> column < from ? Cell.EMPTY : cells.get(column))
                .toList());
    }
}
