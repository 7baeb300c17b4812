package org.redito.http.form;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.Fault;
import org.redito.core.Text;
import org.redito.core.TooLargeException;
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

    private final RawInput raw;
    private final Imports imports;
    private final Map<String, String> kept = new HashMap<>();
    private boolean tooLarge;

    /** @param spelling with the currency that the form's choices ask for */
    public Submission(Description description, Map<String, String> sent, Map<String, byte[]> files, Spelling spelling) {
        Map<String, String> answered = withAnswers(sent);
        this.raw = RawInput.of(answered);
        this.imports = new Imports(description, answered, spelling, raw);
        // A page's URL may carry anything, such as a campaign tag.
        raw.fields().keySet().removeIf(name -> description.field(name).isEmpty());
        raw.lists().keySet().removeIf(name -> description.list(name).isEmpty());
        for (ListField list : description.lists()) {
            String text = sent.getOrDefault(ROWS + list.name(), "");
            if (!text.isBlank() && !attempt(ROWS + list.name(), () -> addFirst(list, BulkRows.read(text, list)))) {
                kept.put(ROWS + list.name(), text);
            }
        }
        for (ListField list : description.lists()) {
            Stream.of(PASTE + list.name(), FILE + list.name()).forEach(control -> {
                if (!attempt(
                        control, () -> Upload.of(control, list, sent, files).ifPresent(imports::take))) {
                    kept.put(control, sent.getOrDefault(control, ""));
                }
            });
        }
        for (ListField list : description.lists()) {
            attempt(list.name(), () -> {
                List<RawInput.Row> repeated = MonthlyRepeat.rows(list, sent, spelling, raw.faults(), kept);
                list.requireRoomFor(raw.rows(list.name()).size() + repeated.size());
                raw.rows(list.name()).addAll(repeated);
            });
        }
    }

    public RawInput raw() {
        return raw;
    }

    /** A parameter that is no field, such as {@code heading}. A reopened case brings its own. */
    public String parameter(String name) {
        return imports.parameter(name);
    }

    /** Whether any of it was past a limit. */
    public boolean tooLarge() {
        return tooLarge;
    }

    /** Whether an upload waits for the user to check its reading. */
    public boolean inReview() {
        return imports.all().stream().anyMatch(each -> each.state() == Import.State.IN_REVIEW);
    }

    /** What is wrong with it, besides an upload that waits for review. */
    public List<Fault> faults() {
        return raw.faults().stream()
                .filter(fault -> !fault.field().startsWith(Upload.CARRIED))
                .toList();
    }

    /** What the import did that the user should check. */
    public List<Text> notes() {
        return Collections.unmodifiableList(imports.warnings());
    }

    List<Import> imports(ListField list) {
        return imports.all().stream()
                .filter(each -> each.upload().list().equals(list))
                .toList();
    }

    /** Text that could not be worked in, which the form shows again. */
    String kept(String control) {
        return kept.getOrDefault(control, "");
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

    /** The form shows a long list's text above the inputs for more rows. */
    private void addFirst(ListField list, List<RawInput.Row> rows) {
        list.requireRoomFor(raw.rows(list.name()).size() + rows.size());
        raw.rows(list.name()).addAll(0, rows);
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
