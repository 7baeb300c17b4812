package org.redito.http.form;

import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.wording.Wording;

/**
 * A list's part of a form.
 *
 * @param bulk whether the rows are too many for inputs, and stand in the paste box
 */
public record ListView(
        String name,
        String title,
        String help,
        String error,
        String rowName,
        List<Row> rows,
        boolean bulk,
        ControlView paste,
        ControlView file,
        List<ControlView> repeat) {
    private static final int FIRST_ROWS = 2;

    /** @param focused whether it was just added */
    public record Row(String path, String title, List<ControlView> cells, boolean focused) {}

    /** @param add the pressed "add a row" button: a list's name, a colon, and the rows to show */
    static ListView of(ListField list, Submission submission, String add, Controls controls) {
        Wording wording = controls.wording();
        Labels labels = controls.labels();
        String name = list.name();
        String rowName = wording.of("list." + name + ".row");
        List<RawInput.Row> sent = submission.raw().lists().getOrDefault(name, List.of());
        boolean bulk = sent.size() > FormTexts.MOST_INPUT_ROWS;
        int asked = add.matches(name + ":\\d{1,2}") ? Integer.parseInt(add.substring(name.length() + 1)) : 0;
        int shown = bulk
                ? sent.size()
                : Math.max(
                        Math.max(asked, sent.size() + (asked > 0 ? 1 : 0)),
                        sent.isEmpty() && list.least() > 0 ? FIRST_ROWS : 1);
        String pastePath = Submission.PASTE + name;
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < shown; index++) {
            RawInput.Row row = index < sent.size() ? sent.get(index) : new RawInput.Row(Map.of(), 0);
            String title = rowName + " " + (index + 1)
                    + (row.fileRow() > 0
                            ? " " + wording.with("list.file-row", plain(Integer.toString(row.fileRow())))
                            : "");
            List<ControlView> cells = new ArrayList<>();
            for (Field<?> column : list.columns()) {
                String path = list.path(index, column);
                String label = labels.column(name, column.name());
                controls.name(path, title + ", " + label.toLowerCase(Locale.ROOT), bulk ? pastePath : path);
                if (!bulk) {
                    cells.add(controls.of(column, path, label, "", row.cell(column), false));
                }
            }
            if (!bulk) {
                rows.add(new Row(name + "[" + index + "]", title, cells, asked > 0 && index == shown - 1));
            }
        }
        controls.name(name, labels.table(name), name);
        String pasted = (bulk ? FormTexts.pastedRows(list, sent, labels) : "")
                + submission.kept().getOrDefault(pastePath, "");
        String columns = wording.with("list.columns", plain(String.join(", ", FormTexts.headings(list, labels))));
        return new ListView(
                name,
                labels.table(name),
                wording.scoped(labels.description().scope(), "list." + name + ".help"),
                controls.error(name),
                rowName,
                rows,
                bulk,
                controls.extra(
                        pastePath,
                        "area",
                        bulk ? wording.with("list.bulk", count(sent.size())) : wording.of("list.paste"),
                        columns,
                        pasted),
                controls.extra(
                        Submission.FILE + name, "file", wording.of("list.file"), wording.of("list.file.help"), ""),
                MonthlyRepeat.fields(list).stream()
                        .map(field -> repeatControl(list, field, submission, controls))
                        .toList());
    }

    private static ControlView repeatControl(ListField list, Field<?> field, Submission submission, Controls controls) {
        String path = MonthlyRepeat.path(list, field);
        String label = field.kind().control() == Kind.Control.DATE
                ? controls.wording().of("list.first-date")
                : controls.labels().column(list.name(), field.name());
        controls.name(path, controls.wording().of("list.repeat") + ", " + label.toLowerCase(Locale.ROOT), path);
        return controls.of(field, path, label, "", submission.kept().getOrDefault(path, ""), false);
    }

    public boolean importOpen() {
        return !paste.error().isEmpty() || !file.error().isEmpty();
    }

    public boolean repeatOpen() {
        return repeat.stream().anyMatch(control -> !control.value().isEmpty());
    }

    public String addValue() {
        return name + ":" + (rows.size() + 1);
    }
}
