package org.redito.http.form;

import static org.redito.core.Value.plain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.wording.Wording;

/**
 * A list's part of a form.
 *
 * @param bulk the rows as text, in place of inputs, when they are many; else empty
 * @param questions about the columns of the sheet in the paste box
 */
public record ListView(
        String name,
        String title,
        String help,
        String error,
        String rowName,
        List<Row> rows,
        List<ControlView> bulk,
        List<ControlView> questions,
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
        List<RawInput.Row> sent = submission.raw().lists().getOrDefault(name, List.of());
        String bulkPath = Submission.ROWS + name;
        boolean bulk = sent.size() > FormTexts.MOST_INPUT_ROWS
                || !submission.kept(bulkPath).isEmpty();
        for (int index = 0; index < sent.size(); index++) {
            for (Field<?> column : list.columns()) {
                String path = list.path(index, column);
                controls.name(
                        path,
                        rowTitle(list, index, sent.get(index), wording) + ", "
                                + labels.column(name, column.name()).toLowerCase(Locale.ROOT),
                        bulk ? bulkPath : path);
            }
        }
        controls.name(name, labels.table(name), name);
        String columns = wording.with("list.columns", plain(String.join(", ", FormTexts.headings(list, labels))));
        return new ListView(
                name,
                labels.table(name),
                wording.of("list." + name + ".help"),
                controls.error(name),
                wording.of("list." + name + ".row"),
                bulk ? List.of() : rows(list, sent, add, controls),
                bulk
                        ? List.of(controls.extra(
                                bulkPath,
                                "area",
                                wording.of("list.bulk"),
                                columns,
                                FormTexts.pastedRows(list, sent, labels) + submission.kept(bulkPath)))
                        : List.of(),
                list.columns().stream()
                        .filter(field -> !submission
                                .question(Submission.columnPath(list, field))
                                .isEmpty())
                        .map(field -> controls.question(
                                Submission.columnPath(list, field),
                                wording.with("list.which-column", plain(labels.column(name, field.name()))),
                                submission.question(Submission.columnPath(list, field))))
                        .toList(),
                controls.extra(
                        Submission.PASTE + name,
                        "area",
                        wording.of("list.paste"),
                        columns,
                        submission.kept(Submission.PASTE + name)),
                controls.extra(
                        Submission.FILE + name, "file", wording.of("list.file"), wording.of("list.file.help"), ""),
                MonthlyRepeat.fields(list).stream()
                        .map(field -> repeatControl(list, field, submission, controls))
                        .toList());
    }

    private static List<Row> rows(ListField list, List<RawInput.Row> sent, String add, Controls controls) {
        int asked = add.matches(list.name() + ":\\d{1,2}")
                ? Integer.parseInt(add.substring(list.name().length() + 1))
                : 0;
        int shown = Math.max(
                Math.max(asked, sent.size() + (asked > 0 ? 1 : 0)),
                sent.isEmpty() && list.least() > 0 ? FIRST_ROWS : 1);
        return IntStream.range(0, shown)
                .mapToObj(index -> {
                    RawInput.Row row = index < sent.size() ? sent.get(index) : new RawInput.Row(Map.of(), 0);
                    List<ControlView> cells = list.columns().stream()
                            .map(column -> controls.of(
                                    column,
                                    list.path(index, column),
                                    controls.labels().column(list.name(), column.name()),
                                    "",
                                    row.cell(column),
                                    false))
                            .toList();
                    return new Row(
                            list.name() + "[" + index + "]",
                            rowTitle(list, index, row, controls.wording()),
                            cells,
                            asked > 0 && index == shown - 1);
                })
                .toList();
    }

    private static String rowTitle(ListField list, int index, RawInput.Row row, Wording wording) {
        return wording.of("list." + list.name() + ".row") + " " + (index + 1)
                + (row.fileRow() > 0
                        ? " " + wording.with("list.file-row", plain(Integer.toString(row.fileRow())))
                        : "");
    }

    private static ControlView repeatControl(ListField list, Field<?> field, Submission submission, Controls controls) {
        String path = MonthlyRepeat.path(list, field);
        String label = field.kind().control() == Kind.Control.DATE
                ? controls.wording().of("list.first-date")
                : controls.labels().column(list.name(), field.name());
        controls.name(path, controls.wording().of("list.repeat") + ", " + label.toLowerCase(Locale.ROOT), path);
        return controls.of(field, path, label, "", submission.kept(path), false);
    }

    public boolean importOpen() {
        return !paste.value().isEmpty() || !file.error().isEmpty();
    }

    public boolean repeatOpen() {
        return repeat.stream().anyMatch(control -> !control.value().isEmpty());
    }

    public String addValue() {
        return name + ":" + (rows.size() + 1);
    }
}
