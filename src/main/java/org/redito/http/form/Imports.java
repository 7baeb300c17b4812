package org.redito.http.form;

import static org.redito.core.Value.count;
import static org.redito.core.Value.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.SimpleKind;
import org.redito.calculators.model.Spelling;
import org.redito.core.Fault;
import org.redito.core.Text;
import org.redito.core.TooLargeException;
import org.redito.http.Call;
import org.redito.input.UnreadableException;
import org.redito.saved.OpenedFile;
import org.redito.saved.Reopening;
import org.redito.sheets.Interview;
import org.redito.sheets.Question;
import org.redito.sheets.Reading;
import org.redito.sheets.SheetReader;
import org.redito.sheets.Target;

/** Works a form's uploads into its rows and fields, or holds them back for review. */
final class Imports {
    private final Description description;
    private final Map<String, String> sent;
    private final Spelling spelling;
    private final RawInput raw;
    private final List<Import> all = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();
    private final Map<String, String> restored = new HashMap<>();

    Imports(Description description, Map<String, String> sent, Spelling spelling, RawInput raw) {
        this.description = description;
        this.sent = sent;
        this.spelling = spelling;
        this.raw = raw;
    }

    List<Import> all() {
        return all;
    }

    List<Text> warnings() {
        return warnings;
    }

    /** A parameter that is no field, such as the heading: as a reopened case has it, else as it was sent. */
    String parameter(String name) {
        return restored.getOrDefault(name, sent.getOrDefault(name, ""));
    }

    void take(Upload upload) {
        OpenedFile file = OpenedFile.of(upload.content(), description, Call.MOST_UPLOAD_MEGABYTES);
        if (file.isDownload()) {
            reopen(upload, file);
        } else {
            read(
                    upload,
                    SheetReader.read(
                            file.source(),
                            new Target(description, upload.list(), spelling, finalDate()),
                            upload.answers()));
        }
    }

    private LocalDate finalDate() {
        return description.fields().stream()
                .flatMap(field -> dateTyped(field).stream())
                .findFirst()
                .orElse(spelling.today());
    }

    /** Of a field that a new form fills with today's date: another date that the user has put there. */
    private Optional<LocalDate> dateTyped(Field<?> field) {
        try {
            return Optional.ofNullable(raw.fields().get(field.name()))
                    .filter(text -> field.placement() == Field.Placement.TODAY && !text.isBlank())
                    .map(text -> SimpleKind.DATE.read(text, spelling))
                    .filter(date -> !date.equals(spelling.today()));
        } catch (UnreadableException unreadable) {
            return Optional.empty();
        }
    }

    private void read(Upload upload, Reading reading) {
        boolean wanted = upload.control().equals(sent.get("review"));
        if (upload.taken()
                && !reading.rows().entrySet().stream()
                        .allMatch(list ->
                                notIn(raw.rows(list.getKey()), list.getValue()).isEmpty())) {
            // The user has changed its rows since, and to read it again would undo that.
            if (wanted) {
                warnings.add(Text.of("sheet.warn.changed"));
            }
            return;
        } else if (upload.taken() && (wanted || !reading.isSettled())) {
            reading.rows().forEach((list, rows) -> raw.lists().put(list, notIn(rows, raw.rows(list))));
        }
        boolean inReview = wanted || !reading.isSettled();
        all.add(new Import(
                upload,
                inReview ? Import.State.IN_REVIEW : Import.State.TAKEN,
                reading.tables(),
                reading.questions(),
                reading.summary()));
        if (inReview) {
            raw.faults().add(Fault.of(Upload.CARRIED + upload.control(), "error.review"));
            return;
        } else if (!upload.taken()) {
            add(reading.rows());
        }
        warnings.addAll(reading.warnings());
    }

    /** All of the rows or none. */
    private void add(Map<String, List<RawInput.Row>> rows) {
        try {
            rows.forEach((list, added) -> description
                    .list(list)
                    .orElseThrow()
                    .requireRoomFor(raw.rows(list).size() + added.size()));
        } catch (TooLargeException past) {
            all.remove(all.size() - 1);
            throw past;
        }
        rows.forEach((list, added) -> {
            if (!raw.rows(list).isEmpty() && !added.isEmpty()) {
                warnings.add(Text.of(
                        "sheet.warn.added",
                        Text.of("table." + list),
                        count(raw.rows(list).size())));
            }
            raw.rows(list).addAll(added);
        });
    }

    private void reopen(Upload upload, OpenedFile file) {
        Interview interview = new Interview(upload.answers());
        Reopening saved = Reopening.of(file, description, spelling, interview);
        Map<String, List<RawInput.Row>> others = new LinkedHashMap<>();
        description.lists().forEach(list -> others.put(list.name(), saved.lacks(list, raw.rows(list.name()))));
        int typed = others.values().stream().mapToInt(List::size).sum();
        boolean alone = typed == 0
                || interview.confirm(
                        "rows",
                        Text.of("saved.ask.rows", count(typed)),
                        Text.of("saved.rows.yes"),
                        Text.of("saved.rows.no"));
        boolean open = interview.questions().stream().anyMatch(Question::isOpen);
        Import shown = new Import(
                upload,
                open ? Import.State.IN_REVIEW : Import.State.REOPENED,
                List.of(),
                interview.questions(),
                Text.of("saved.opened"));
        if (open) {
            raw.faults().add(Fault.of(Upload.CARRIED + upload.control(), "error.review"));
        } else {
            // The rows of earlier uploads are gone, or are now part of this case.
            all.removeIf(earlier -> earlier.state() == Import.State.TAKEN);
            warnings.clear();
            warnings.addAll(saved.warnings());
            restore(saved, alone ? Map.of() : others, typed > 0 && alone);
        }
        all.add(shown);
    }

    /** @param replacesCase whether the form held another case, to which its date belongs */
    private void restore(Reopening saved, Map<String, List<RawInput.Row>> kept, boolean replacesCase) {
        RawInput input = saved.input();
        Set<String> locked = Set.copyOf(List.of(sent.getOrDefault("lock", "").split("[,\\s]+", -1)));
        description.fields().forEach(field -> {
            String text = input.fields()
                    .getOrDefault(field.name(), field.defaultText().orElse(""));
            Optional<String> fixed = Optional.ofNullable(raw.fields().get(field.name()))
                    .filter(value -> locked.contains(field.name()) && !value.isBlank());
            if (fixed.filter(value -> !value.equals(text)).isPresent()) {
                warnings.add(Text.of("saved.warn.locked", saved.nameOf(field)));
            }
            Optional<LocalDate> newDate = dateTyped(field)
                    .filter(date ->
                            fixed.isEmpty() && !replacesCase && !date.toString().equals(text));
            newDate.ifPresent(date -> warnings.add(Text.of(
                    "saved.warn.date",
                    day(date),
                    UnreadableException.quoted(FormTexts.local(text, Kind.Control.DATE, spelling.country())))));
            raw.fields()
                    .put(
                            field.name(),
                            fixed.or(() -> newDate.map(LocalDate::toString)).orElse(text));
        });
        for (ListField list : description.lists()) {
            raw.lists().put(list.name(), new ArrayList<>(input.rows(list.name())));
            raw.rows(list.name()).addAll(kept.getOrDefault(list.name(), List.of()));
        }
        raw.values().clear();
        raw.values().addAll(input.values());
        raw.pasted().clear();
        restored.put("heading", saved.heading());
    }

    /** The rows that a list does not hold, each counted as often as it occurs. */
    private static List<RawInput.Row> notIn(List<RawInput.Row> list, List<RawInput.Row> rows) {
        Map<Map<String, String>, Integer> held = new HashMap<>();
        list.forEach(row -> held.merge(filled(row), 1, Integer::sum));
        List<RawInput.Row> others = new ArrayList<>(rows);
        others.removeIf(row -> held.merge(filled(row), -1, Integer::sum) >= 0);
        return others;
    }

    private static Map<String, String> filled(RawInput.Row row) {
        Map<String, String> cells = new HashMap<>(row.cells());
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
