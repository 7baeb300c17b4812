package org.redito.http.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.FormRule;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.calculators.situations.Situations;
import org.redito.core.Fault;
import org.redito.core.Text;
import org.redito.core.TooLargeException;
import org.redito.input.UnreadableException;

/** A form as it was sent, with its uploads, pasted rows and answers worked into plain rows and fields. */
public final class Submission {
    /** {@code answer.<field>} replaces a field: the reply to a question about it. */
    public static final String ANSWER = "answer.";
    /** {@code rows.<list>} is the text box that holds a long list: see {@link BulkRows}. */
    static final String ROWS = "rows.";

    static final String PASTE = "paste.";
    static final String FILE = "file.";
    static final String REPEAT = "repeat.";

    private final Description description;
    private final SentForm sent;
    private final Spelling spelling;
    private final Intent pressed;
    private final Map<String, String> answered;
    private final RawInput raw;
    private final Imports imports;
    private final Set<String> rejected = new HashSet<>();
    private final List<Text> notes = new ArrayList<>();
    private boolean tooLarge;

    private Submission(Description description, SentForm sent, Spelling spelling) {
        this.description = description;
        this.sent = sent;
        this.spelling = spelling;
        this.pressed = Intent.of(sent, description);
        this.answered = SuggestedDate.withoutUntouchedRows(afterAnswersAndRemoval(sent.parameters(), pressed));
        this.raw = RawInput.of(answered);
        this.imports = new Imports(description, sent, pressed, spelling, raw);
    }

    /** @deprecated use {@link #read} */
    @Deprecated
    public Submission(Description description, Map<String, String> sent, Map<String, byte[]> files, Spelling spelling) {
        this(description, new SentForm(sent, files, false, SentForm.fieldsIn(sent.getOrDefault("lock", ""))), spelling);
        gatherRows();
    }

    /** @param spelling with the currency that the form's choices ask for */
    public static Submission read(Description description, SentForm sent, Spelling spelling) {
        Submission submission = new Submission(description, sent, spelling);
        submission.gatherRows();
        return submission;
    }

    /**
     * Collects the rows from each source in turn. The order matters, because an upload can add rows to any list, or
     * replace them all.
     */
    private void gatherRows() {
        // A page's URL may carry anything, such as a campaign tag.
        raw.dropUnknownTo(description);
        description.lists().forEach(this::addBulkRows);
        description.list(ListField.Role.DEBTS).ifPresent(this::addTickedRows);
        for (ListField list : description.lists()) {
            for (String control : List.of(PASTE + list.name(), FILE + list.name())) {
                attempt(control, () -> Upload.of(control, list, sent, pressed).ifPresent(imports::take));
            }
        }
        for (ListField list : description.lists()) {
            attempt(
                    list.name(),
                    () -> raw.addRows(list, MonthlyRepeat.rows(list, this::answered, spelling, this::reject)));
        }
        for (FormRule.PassedToRows rule : description.rules(FormRule.PassedToRows.class)) {
            rule.writeIntoRows().apply(raw).ifPresent(notes::add);
        }
    }

    /**
     * What the request asks for. An empty request only opens the form. So does an embed's URL that lacks a required
     * field: a browser sends every text field, even an empty one, so that URL is a prefill and not a submitted form.
     */
    public Intent intent() {
        boolean unfilled = raw.isEmpty()
                || (sent.embedded()
                        && description.fields().stream()
                                .anyMatch(field -> field.required()
                                        && raw.field(field.name()).isEmpty()));
        boolean wantsResult = !(pressed instanceof Intent.Edit || pressed instanceof Intent.Template);
        return wantsResult && unfilled && !tooLarge && !inReview() ? new Intent.Open() : pressed;
    }

    /** The whole calculator's description, even on a situation's page. */
    Description description() {
        return description;
    }

    Spelling spelling() {
        return spelling;
    }

    public RawInput raw() {
        return raw;
    }

    /** The heading for the case's downloads. A reopened case brings its own. */
    public String heading() {
        return imports.heading();
    }

    /** @deprecated use {@link #heading} or {@link #intent} */
    @Deprecated
    public String parameter(String name) {
        return name.equals("heading") ? heading() : sent.text(name);
    }

    /** Whether any part of the submission exceeded a size limit. */
    public boolean tooLarge() {
        return tooLarge;
    }

    /** Whether an upload is waiting for the user to confirm how it was read. */
    public boolean inReview() {
        return imports.all().stream().anyMatch(each -> each.state() == Import.State.IN_REVIEW);
    }

    /** What is wrong with it, besides an upload that waits for review. */
    public List<Fault> faults() {
        return raw.faultsSoFar().stream()
                .filter(fault -> !fault.field().startsWith(Upload.CARRIED))
                .toList();
    }

    /** What reading the form and its uploads did that the user should check. */
    public List<Text> notes() {
        return Stream.concat(imports.warnings().stream(), notes.stream()).toList();
    }

    boolean hasUploads() {
        return !imports.all().isEmpty();
    }

    List<Import> imports(ListField list) {
        return imports.all().stream()
                .filter(each -> each.upload().list().equals(list))
                .toList();
    }

    /** The text of a control that could not be turned into rows, so that the form can show it again; otherwise empty. */
    String rejectedText(String control) {
        return rejected.contains(control) ? answered(control) : "";
    }

    private static Map<String, String> afterAnswersAndRemoval(Map<String, String> sent, Intent intent) {
        Map<String, String> parameters = new LinkedHashMap<>(sent);
        sent.forEach((name, answer) -> {
            if (name.startsWith(ANSWER)) {
                parameters.put(name.substring(ANSWER.length()), answer);
            }
        });
        if (intent instanceof Intent.RemoveRow removed && removed.row().endsWith("]")) {
            parameters.keySet().removeIf(name -> name.startsWith(removed.row() + "."));
        }
        return parameters;
    }

    /**
     * Adds the rows of a long list's text box. They go first, because the form shows that box above the inputs for new
     * rows.
     */
    private void addBulkRows(ListField list) {
        String text = sent.text(ROWS + list.name());
        if (!text.isBlank()) {
            attempt(
                    ROWS + list.name(),
                    () -> raw.addRowsFirst(list, new BulkRows(list, description.country()).read(text)));
        }
    }

    private void addTickedRows(ListField debts) {
        List<Ticks> all = Situations.benefitsFor(description.route()).stream()
                .map(benefit -> new Ticks(benefit, debts))
                .toList();
        for (Ticks ticks : all) {
            attempt(debts.name(), () -> raw.addRows(debts, ticks.rows(answered)));
            ticks.unreadableBoxes(answered).forEach(raw::addFault);
        }
        // With no debts at all, the "no debts" error is enough, so an unused amount is not reported too.
        if (!raw.rowsOf(debts).isEmpty()) {
            all.forEach(ticks -> ticks.unusedAmount(answered).ifPresent(raw::addFault));
        }
    }

    /**
     * The text sent in a control that is not one of the calculator's fields, or the user's answer to a question about
     * that text.
     */
    String answered(String control) {
        return answered.getOrDefault(control, "");
    }

    private void attempt(String control, Runnable step) {
        try {
            step.run();
        } catch (UnreadableException unreadable) {
            reject(List.of(control), List.of(unreadable.at(control)));
        } catch (TooLargeException past) {
            reject(List.of(control), List.of(new Fault(control, past.fault().detail(), List.of())));
            tooLarge = true;
        }
    }

    private void reject(List<String> controls, List<Fault> faults) {
        rejected.addAll(controls);
        faults.forEach(raw::addFault);
    }
}
