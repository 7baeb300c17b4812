package org.redito.http.form;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.http.form.ControlView.Widget;
import org.redito.wording.Wording;

/**
 * A list's part of a form.
 *
 * @param rows those in sight
 * @param rowsAsText stands in for the inputs when the rows are many
 */
public record ListView(
        String name,
        String title,
        String help,
        String error,
        String rowName,
        List<Row> rows,
        Optional<ControlView> rowsAsText,
        Fold fold,
        Adding adding,
        List<ImportView> imports) {
    /** Two years of monthly rows. A longer list folds its earlier rows, or the rest of the form would be far away. */
    private static final int MOST_ROWS_IN_SIGHT = 24;

    private static final int LATEST_ROWS_IN_SIGHT = 4;

    /** Rows that came from a file are there to be corrected at most, so all but the last fold away much sooner. */
    private static final int MOST_UPLOADED_ROWS_IN_SIGHT = 4;

    /**
     * One row of inputs.
     *
     * @param focused whether it was just added
     * @param rareCells the cells of the columns that few rows use, which are folded away under {@code rareTitle}
     * @param suggested the row's date control, if the form prefilled it and the user has not touched the row yet
     */
    public record Row(
            String path,
            String title,
            List<ControlView> cells,
            boolean focused,
            List<ControlView> rareCells,
            String rareTitle,
            Optional<ControlView> suggested) {
        /** @deprecated give the title of the rare cells, and the suggested date */
        @Deprecated
        public Row(String path, String title, List<ControlView> cells, boolean focused, List<ControlView> rareCells) {
            this(path, title, cells, focused, rareCells, title, Optional.empty());
        }

        /** @deprecated give the rare cells, their title and the suggested date */
        @Deprecated
        public Row(String path, String title, List<ControlView> cells, boolean focused) {
            this(path, title, cells, focused, List.of());
        }

        /** Where typing starts in a new row: at its amount if it has a date already, and otherwise at its first cell. */
        public boolean startsAt(ControlView cell) {
            return focused && (suggested.isPresent() ? cell.kind() == Widget.MONEY : cell.equals(cells.get(0)));
        }

        public boolean rareOpen() {
            return rareCells.stream().anyMatch(cell -> !(cell.value() + cell.error()).isEmpty());
        }

        boolean isFaulty() {
            return Stream.concat(cells.stream(), rareCells.stream())
                    .anyMatch(cell -> !cell.error().isEmpty());
        }
    }

    /**
     * What is folded away to keep the form short.
     *
     * @param whole whether the list is a rare one that is not in use
     * @param rows the earlier rows of a long list, except those with an error
     * @param next the index that a new row would get, which is the number of rows, folded ones included
     */
    public record Fold(boolean whole, String title, List<Row> rows, boolean open, int next) {}

    /**
     * The ways to add rows.
     *
     * @param suggestsNextMonth whether a new row starts with a {@link SuggestedDate}
     * @param repeat the controls that repeat an amount; none if that is not offered
     * @param takesFiles whether {@code paste} and {@code file} are offered
     */
    @API(status = INTERNAL)
    public record Adding(
            boolean suggestsNextMonth,
            List<ControlView> repeat,
            boolean takesFiles,
            ControlView paste,
            ControlView file) {}

    static ListView of(
            ListField list, List<RawInput.Row> sent, Submission submission, Intent intent, Controls controls) {
        Wording wording = controls.wording();
        String name = list.name();
        ListRows maker = new ListRows(list, sent, submission, controls);
        maker.nameInSummary();
        int asked = intent instanceof Intent.AddRow add && add.list().equals(name) ? add.rows() : 0;
        List<Row> rows = maker.all(asked);
        List<Row> folded = List.of();
        boolean uploaded = submission.hasUploads();
        if (!maker.areText() && sent.size() > (uploaded ? MOST_UPLOADED_ROWS_IN_SIGHT : MOST_ROWS_IN_SIGHT)) {
            folded = rows.subList(0, sent.size() - (uploaded ? 1 : LATEST_ROWS_IN_SIGHT)).stream()
                    .filter(row -> !row.isFaulty())
                    .toList();
        }
        List<Row> inSight = new ArrayList<>(rows);
        inSight.removeAll(folded);

        Adding adding = adding(list, submission, controls);
        boolean untouched = sent.isEmpty()
                && !maker.areText()
                && asked == 0
                && (controls.error(name)
                                + adding.paste().error()
                                + adding.file().error())
                        .isEmpty()
                && adding.repeat().stream().allMatch(control -> control.value().isEmpty());
        Fold fold = new Fold(
                untouched && list.least() == 0 && !list.role().isDatedAmounts(),
                wording.with("sheet.fold", count(folded.size())),
                folded,
                intent instanceof Intent.RemoveRow removed && removed.row().startsWith(name + "["),
                rows.size() + (maker.areText() ? sent.size() : 0));
        return new ListView(
                name,
                controls.labels().table(name),
                wording.of("list." + name + ".help"),
                controls.error(name),
                wording.of("list." + name + ".row"),
                inSight,
                maker.areText() ? Optional.of(textBox(list, sent, submission, controls)) : Optional.empty(),
                fold,
                adding,
                submission.imports(list).stream()
                        .map(each -> ImportView.of(each, wording))
                        .toList());
    }

    static boolean isBulk(ListField list, List<RawInput.Row> sent, Submission submission) {
        return sent.size() > FormTexts.MOST_INPUT_ROWS
                || !submission.rejectedText(Submission.ROWS + list.name()).isEmpty();
    }

    private static ControlView textBox(
            ListField list, List<RawInput.Row> sent, Submission submission, Controls controls) {
        String path = Submission.ROWS + list.name();
        return controls.auxiliary(
                path,
                Widget.AREA,
                controls.wording().of("list.bulk"),
                columnsInOrder(list, controls.labels()),
                FormTexts.pastedRows(list, sent, controls.labels()) + submission.rejectedText(path));
    }

    private static Adding adding(ListField list, Submission submission, Controls controls) {
        Wording wording = controls.wording();
        String name = list.name();
        boolean first = controls.labels().description().lists().get(0).name().equals(name);
        ControlView paste = controls.auxiliary(
                Submission.PASTE + name,
                Widget.AREA,
                wording.of("list.paste"),
                columnsInOrder(list, controls.labels()),
                submission.rejectedText(Submission.PASTE + name));
        ControlView file = controls.auxiliary(
                Submission.FILE + name,
                Widget.FILE,
                wording.of(first ? "sheet.upload" : "list.file"),
                wording.of(first ? "sheet.upload.help" : "list.file.help"),
                "");
        return new Adding(
                SuggestedDate.columnOf(list).isPresent(),
                MonthlyRepeat.fields(list).stream()
                        .map(field -> repeatControl(list, field, submission, controls))
                        .toList(),
                list.role() != ListField.Role.RECURRING_DEBTS,
                paste,
                file);
    }

    private static String columnsInOrder(ListField list, Labels labels) {
        return labels.wording().with("list.columns", plain(String.join(", ", FormTexts.headings(list, labels))));
    }

    private static ControlView repeatControl(ListField list, Field<?> field, Submission submission, Controls controls) {
        String path = MonthlyRepeat.path(list, field);
        String label = field.kind().control() == Kind.Control.DATE
                ? controls.wording().of("list.first-date")
                : controls.labels().column(list.name(), field.name());
        controls.nameInSummary(
                path, controls.wording().of("list.repeat") + ", " + label.toLowerCase(Locale.ROOT), path);
        return controls.of(field, path, label, "", submission.rejectedText(path), false);
    }

    /** Without the ways to repeat, paste or upload rows. */
    ListView withRowsOnly(boolean foldedAway) {
        Fold refolded = new Fold(foldedAway, fold.title(), fold.rows(), fold.open(), fold.next());
        Adding oneByOne = new Adding(adding.suggestsNextMonth(), List.of(), false, adding.paste(), adding.file());
        return new ListView(name, title, help, error, rowName, rows, rowsAsText, refolded, oneByOne, imports);
    }

    /** @deprecated use {@link #adding} */
    @Deprecated
    public ControlView paste() {
        return adding.paste();
    }

    /** @deprecated use {@link #adding} */
    @Deprecated
    public ControlView file() {
        return adding.file();
    }

    /** @deprecated use {@link #adding} */
    @Deprecated
    public List<ControlView> repeat() {
        return adding.repeat();
    }

    /** @deprecated use {@link #adding} */
    @Deprecated
    public boolean takesFiles() {
        return adding.takesFiles();
    }

    public boolean importOpen() {
        return !(adding.paste().value() + adding.paste().error() + adding.file().error()).isEmpty();
    }

    public boolean repeatOpen() {
        return adding.repeat().stream().anyMatch(control -> !control.value().isEmpty());
    }

    public String addValue() {
        return new Intent.AddRow(name, fold.next() + 1).button();
    }

    /** @deprecated use {@link #rowsAsText} */
    @Deprecated
    public List<ControlView> bulk() {
        return rowsAsText.stream().toList();
    }

    /** @deprecated use each upload's {@link ImportView#questions} */
    @Deprecated
    public List<ControlView> questions() {
        return imports.stream()
                .flatMap(each -> each.questions().asked().stream())
                .toList();
    }

    /** @deprecated give an {@link Adding}; the questions are taken from the imports */
    @Deprecated
    public ListView(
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
            List<ControlView> repeat,
            List<ImportView> imports,
            Fold fold,
            boolean takesFiles) {
        this(
                name,
                title,
                help,
                error,
                rowName,
                rows,
                bulk.stream().findFirst(),
                fold,
                new Adding(false, repeat, takesFiles, paste, file),
                imports);
    }

    /** @deprecated give an {@link Adding}; the questions are taken from the imports */
    @Deprecated
    public ListView(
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
            List<ControlView> repeat,
            List<ImportView> imports,
            Fold fold) {
        this(name, title, help, error, rowName, rows, bulk, questions, paste, file, repeat, imports, fold, true);
    }

    /** @deprecated give an {@link Adding}; the questions are taken from the imports */
    @Deprecated
    public ListView(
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
        this(
                name,
                title,
                help,
                error,
                rowName,
                rows,
                bulk,
                questions,
                paste,
                file,
                repeat,
                List.of(),
                new Fold(false, "", List.of(), false, rows.size()));
    }
}
