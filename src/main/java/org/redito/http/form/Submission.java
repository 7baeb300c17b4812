package org.redito.http.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.Fault;
import org.redito.core.TooLargeException;
import org.redito.http.Call;
import org.redito.input.Sheet;
import org.redito.input.TableFiles;
import org.redito.input.UnreadableException;

/**
 * A form as it was sent, with its uploads, pasted rows and answers worked into plain rows and fields.
 *
 * @param kept text that could not be worked in, by control; the form shows it again
 * @param tooLarge whether any of it was past a limit
 */
public record Submission(RawInput raw, Map<String, String> kept, boolean tooLarge) {
    /** {@code answer.<field>} replaces a field: the reply to a question about it. */
    public static final String ANSWER = "answer.";

    public static final String PASTE = "paste.";
    public static final String FILE = "file.";
    public static final String REPEAT = "repeat.";

    public static Submission of(
            Description description, Map<String, String> sent, Map<String, byte[]> files, Spelling spelling) {
        Map<String, String> parameters = new LinkedHashMap<>(sent);
        sent.forEach((name, answer) -> {
            if (name.startsWith(ANSWER)) {
                parameters.put(name.substring(ANSWER.length()), answer);
            }
        });
        String removed = sent.getOrDefault("remove", "");
        parameters.keySet().removeIf(name -> removed.endsWith("]") && name.startsWith(removed + "."));
        RawInput raw = RawInput.of(parameters);
        // A page's URL may carry anything, such as a campaign tag.
        raw.fields().keySet().removeIf(name -> description.field(name).isEmpty());
        raw.lists().keySet().removeIf(name -> description.list(name).isEmpty());
        Map<String, String> kept = new HashMap<>();
        boolean tooLarge = false;
        for (ListField list : description.lists()) {
            String paste = PASTE + list.name();
            String text = sent.getOrDefault(paste, "");
            byte[] file = files.get(FILE + list.name());
            if (!text.isBlank()) {
                kept.put(paste, text);
                tooLarge |= !addRows(
                        paste,
                        raw,
                        description,
                        () -> RowImporter.read(TableFiles.read(text), list, description.lists()),
                        () -> kept.remove(paste));
            }
            if (file != null) {
                tooLarge |= !addRows(
                        FILE + list.name(),
                        raw,
                        description,
                        () -> RowImporter.read(sheetsOf(file), list, description.lists()),
                        () -> {});
            }
            tooLarge |= !addRows(
                    list.name(),
                    raw,
                    description,
                    () -> Map.of(list.name(), MonthlyRepeat.rows(list, sent, spelling, raw.faults(), kept)),
                    () -> {});
        }
        return new Submission(raw, kept, tooLarge);
    }

    private static List<Sheet> sheetsOf(byte[] file) {
        if (file.length > Call.MOST_UPLOAD_MEGABYTES << 20) {
            throw new TooLargeException("file", "error.too-many-megabytes", Call.MOST_UPLOAD_MEGABYTES);
        }
        return TableFiles.read(file);
    }

    /**
     * Adds all of the rows, or none of them and a fault at the control.
     *
     * @return whether they were within the limits
     */
    private static boolean addRows(
            String control,
            RawInput raw,
            Description description,
            Supplier<Map<String, List<RawInput.Row>>> source,
            Runnable onSuccess) {
        try {
            Map<String, List<RawInput.Row>> rows = source.get();
            rows.forEach((list, added) -> description
                    .list(list)
                    .orElseThrow()
                    .requireRoomFor(raw.rows(list).size() + added.size()));
            rows.forEach((list, added) -> raw.rows(list).addAll(added));
            onSuccess.run();
        } catch (UnreadableException unreadable) {
            raw.faults().add(unreadable.at(control));
        } catch (TooLargeException tooLarge) {
            raw.faults().add(new Fault(control, tooLarge.fault().detail(), List.of()));
            return false;
        }
        return true;
    }
}
