package org.redito.http.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.Fault;
import org.redito.core.Text;
import org.redito.core.TooLargeException;
import org.redito.http.Call;
import org.redito.input.Sheet;
import org.redito.input.TableFiles;
import org.redito.input.UnreadableException;

/** A form as it was sent, with its uploads, pasted rows and answers worked into plain rows and fields. */
public final class Submission {
    /** {@code answer.<field>} replaces a field: the reply to a question about it. */
    public static final String ANSWER = "answer.";
    /** A long list in the form's own columns. */
    static final String ROWS = "rows.";

    static final String PASTE = "paste.";
    static final String FILE = "file.";
    static final String REPEAT = "repeat.";
    /** {@code column.<list>.<field>} says which column of the pasted sheet holds a field. */
    static final String COLUMN = "column.";

    private final Description description;
    private final Map<String, String> sent;
    private final RawInput raw;
    private final Map<String, String> kept = new HashMap<>();
    private final Map<String, List<ControlView.Option>> questions = new HashMap<>();
    private final List<Text> notes = new ArrayList<>();
    private boolean tooLarge;

    public Submission(Description description, Map<String, String> sent, Map<String, byte[]> files, Spelling spelling) {
        this.description = description;
        this.sent = sent;
        this.raw = RawInput.of(withAnswers(sent));
        // A page's URL may carry anything, such as a campaign tag.
        raw.fields().keySet().removeIf(name -> description.field(name).isEmpty());
        raw.lists().keySet().removeIf(name -> description.list(name).isEmpty());
        for (ListField list : description.lists()) {
            takeText(ROWS + list.name(), text -> add(Map.of(list.name(), RowImporter.verbatim(text, list))));
        }
        for (ListField list : description.lists()) {
            takeText(PASTE + list.name(), text -> importRows(TableFiles.read(text), list, true));
            Optional.ofNullable(files.get(FILE + list.name()))
                    .ifPresent(file -> attempt(FILE + list.name(), () -> importRows(sheetsOf(file), list, false)));
            attempt(
                    list.name(),
                    () -> add(Map.of(list.name(), MonthlyRepeat.rows(list, sent, spelling, raw.faults(), kept))));
        }
    }

    public RawInput raw() {
        return raw;
    }

    /** Whether any of it was past a limit. */
    public boolean tooLarge() {
        return tooLarge;
    }

    /** What the import did that the user should check. */
    public List<Text> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Text that could not be worked in, which the form shows again. */
    String kept(String control) {
        return kept.getOrDefault(control, "");
    }

    /** The columns to choose among, if this control is a question that must be answered. */
    List<ControlView.Option> question(String control) {
        return questions.getOrDefault(control, List.of());
    }

    static String columnPath(ListField list, Field<?> field) {
        return COLUMN + list.name() + "." + field.name();
    }

    private static Map<String, String> withAnswers(Map<String, String> sent) {
        Map<String, String> parameters = new LinkedHashMap<>(sent);
        sent.forEach((name, answer) -> {
            if (name.startsWith(ANSWER)) {
                parameters.put(name.substring(ANSWER.length()), answer);
            }
        });
        String removed = sent.getOrDefault("remove", "");
        parameters.keySet().removeIf(name -> removed.endsWith("]") && name.startsWith(removed + "."));
        return parameters;
    }

    private static List<Sheet> sheetsOf(byte[] file) {
        if (file.length > Call.MOST_UPLOAD_MEGABYTES << 20) {
            throw new TooLargeException("file", "error.too-many-megabytes", Call.MOST_UPLOAD_MEGABYTES);
        }
        return TableFiles.read(file);
    }

    private void importRows(List<Sheet> sheets, ListField list, boolean pasted) {
        RowImporter importer = new RowImporter(
                sheets,
                list,
                description.lists(),
                field -> pasted ? sent.getOrDefault(columnPath(list, field), "") : "");
        Set<Field<?>> unanswered = importer.questions().keySet();
        if (unanswered.isEmpty()) {
            add(importer.rows());
            notes.addAll(importer.notes());
        } else if (kept.putIfAbsent(PASTE + list.name(), importer.sheetAsText()) == null) {
            // A browser cannot send a file twice, so the sheet waits in the paste box. Every doubt is asked again with
            // it.
            new RowImporter(sheets, list, description.lists(), field -> "")
                    .questions()
                    .forEach((field, columns) -> {
                        String path = columnPath(list, field);
                        questions.put(
                                path,
                                columns.stream()
                                        .map(column -> column.chosenIf(
                                                pasted && column.value().equals(sent.get(path))))
                                        .toList());
                    });
            unanswered.forEach(field -> raw.faults().add(Fault.of(columnPath(list, field), "error.choose-column")));
        } else {
            throw UnreadableException.of("error.one-sheet-at-a-time");
        }
    }

    /** Adds all of the rows or none. */
    private void add(Map<String, List<RawInput.Row>> rows) {
        rows.forEach((list, added) -> description
                .list(list)
                .orElseThrow()
                .requireRoomFor(raw.rows(list).size() + added.size()));
        rows.forEach((list, added) -> raw.rows(list).addAll(added));
    }

    private void takeText(String control, Consumer<String> reader) {
        String text = sent.getOrDefault(control, "");
        if (!text.isBlank() && !attempt(control, () -> reader.accept(text))) {
            kept.put(control, text);
        }
    }

    /** @return whether it worked; if not, the control has a fault */
    private boolean attempt(String control, Runnable step) {
        try {
            step.run();
            return true;
        } catch (UnreadableException unreadable) {
            raw.faults().add(unreadable.at(control));
        } catch (TooLargeException past) {
            raw.faults().add(new Fault(control, past.fault().detail(), List.of()));
            tooLarge = true;
        }
        return false;
    }
}
