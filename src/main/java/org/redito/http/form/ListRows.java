package org.redito.http.form;

import static org.redito.core.Value.plain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.wording.Wording;

/** Makes the rows of a list's part of a form: those that were sent, and the blank ones after them. */
record ListRows(ListField list, List<RawInput.Row> sent, Submission submission, Controls controls) {
    private static final int FIRST_ROWS = 2;
    private static final RawInput.Row BLANK = new RawInput.Row(Map.of(), 0);

    /** Whether the rows are so many that they are edited as text, with inputs only for new ones. */
    boolean areText() {
        return ListView.isBulk(list, sent, submission);
    }

    /** @param asked how many rows the button that adds one has asked for; 0 if it was not pressed */
    List<ListView.Row> all(int asked) {
        List<ListView.Row> rows = new ArrayList<>();
        for (int index = areText() ? sent.size() : 0; index < sent.size(); index++) {
            rows.add(row(index, sent.get(index), false, Optional.empty()));
        }
        Optional<Field<?>> dates = asked > 0 ? SuggestedDate.columnOf(list) : Optional.empty();
        Optional<LocalDate> suggested =
                dates.flatMap(column -> SuggestedDate.after(sent, column, submission.spelling()));
        if (suggested.isPresent()) {
            Map<String, String> cells = Map.of(dates.get().name(), FormTexts.dayFirst(suggested.get()));
            rows.add(row(sent.size(), new RawInput.Row(cells, 0), true, dates));
            return rows;
        }
        int total = sent.size() + blankRows(asked);
        for (int index = sent.size(); index < total; index++) {
            rows.add(row(index, BLANK, asked > 0 && index == total - 1, Optional.empty()));
        }
        return rows;
    }

    private int blankRows(int asked) {
        int added = Math.min(asked - sent.size(), FormTexts.MOST_INPUT_ROWS);
        if (sent.isEmpty()) {
            return Math.max(added, list.least() > 0 ? FIRST_ROWS : 1);
        }
        return asked > 0 || areText() ? Math.max(added, 1) : 0;
    }

    private ListView.Row row(int index, RawInput.Row row, boolean focused, Optional<Field<?>> suggested) {
        List<ControlView> cells = new ArrayList<>();
        List<ControlView> rareCells = new ArrayList<>();
        for (Field<?> column : list.columns()) {
            (column.isFolded() ? rareCells : cells).add(cell(index, row, column));
        }
        // The fold is named for what it holds, so that "Más opciones" means one thing on a page.
        String rareTitle = rareCells.isEmpty()
                ? ""
                : controls.wording()
                        .find("fold." + list.name())
                        .orElse(rareCells.get(0).label());
        return new ListView.Row(
                list.name() + "[" + index + "]",
                title(index, row),
                cells,
                focused,
                rareCells,
                rareTitle,
                suggested.map(column -> cell(index, row, column)));
    }

    private ControlView cell(int index, RawInput.Row row, Field<?> column) {
        ControlView control = controls.of(
                column,
                list.path(index, column),
                controls.labels().column(list.name(), column.name()),
                "",
                row.cell(column),
                false);
        for (FormRule.ColumnOnlyWith only : submission.description().rules(FormRule.ColumnOnlyWith.class)) {
            if (only.list() == list.role()
                    && only.column().equals(column.name())
                    && list.column(only.choice().name()).isPresent()) {
                // A cell with a value is never hidden, because the calculation reads it whichever option the row has
                // chosen.
                boolean unused = row.cell(column).isBlank() && !only.codes().contains(row.cell(only.choice()));
                return control.shownOnlyWith(only.choice(), only.codes(), unused);
            }
        }
        return control;
    }

    /** Says what the error summary calls the list and each of its cells. */
    void nameInSummary() {
        if (!controls.hasFaults()) {
            return;
        }
        for (int index = 0; index < sent.size(); index++) {
            String row = title(index, sent.get(index));
            for (Field<?> column : list.columns()) {
                String path = list.path(index, column);
                String label =
                        controls.labels().column(list.name(), column.name()).toLowerCase(Locale.ROOT);
                controls.nameInSummary(path, row + ", " + label, areText() ? Submission.ROWS + list.name() : path);
            }
        }
        controls.nameInSummary(list.name(), controls.labels().table(list.name()), list.name());
    }

    private String title(int index, RawInput.Row row) {
        Wording wording = controls.wording();
        return wording.of("list." + list.name() + ".row") + " " + (index + 1)
                + (row.fileRow() > 0
                        ? " " + wording.with("list.file-row", plain(Integer.toString(row.fileRow())))
                        : "");
    }
}
