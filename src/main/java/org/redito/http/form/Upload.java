package org.redito.http.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.ListField;
import org.redito.core.Codes;
import org.redito.input.Packed;
import org.redito.input.UnreadableException;
import org.redito.sheets.Role;
import org.redito.sheets.SheetReader;

/**
 * A file or pasted text, with the answers about it. The server stores nothing and a browser cannot send a file twice,
 * so the form carries it in a hidden field for as long as its reading can be changed.
 *
 * @param control where it was first given, such as {@code file.debts}
 * @param taken if its rows are in the form already, the answers under which they were read
 */
@SuppressWarnings("ArrayRecordComponent") // Uploads are never compared.
record Upload(
        String control,
        ListField list,
        byte[] content,
        Map<String, String> answers,
        Optional<Map<String, String>> taken) {
    /** {@code sheet.<control>} carries the content, and {@code sheet.<control>.<key>} each answer. */
    static final String CARRIED = "sheet.";

    static final String TAKEN = "taken.";
    /**
     * The first word of the hidden field {@code taken.<control>}, which then lists the answers under which the rows
     * were read: {@code under t0.c1=date}. Without that word, the answers are taken to be those that the form sends.
     */
    private static final String UNDER = "under";

    private static final int MOST_ANSWERS = 5_000;
    /** {@code column.<list>.<field>} says which column, from 0, holds a field. */
    private static final String COLUMN = "column.";

    /**
     * The upload of one control: a newly chosen file or pasted text, or else the one that the form carried in a hidden
     * field.
     */
    static Optional<Upload> of(String control, ListField list, SentForm sent, Intent intent) {
        Map<String, String> answers = columnAnswers(list, sent);
        byte[] given = sent.files().get(control);
        if (given == null
                && control.startsWith(Submission.PASTE)
                && !sent.text(control).isBlank()) {
            given = sent.text(control).getBytes(UTF_8);
        }
        if (given != null) {
            return Optional.of(new Upload(control, list, given, answers, Optional.empty()));
        }
        String packed = sent.text(CARRIED + control);
        // A discarded file whose rows are in the form is read once more, to take them out.
        if (packed.isEmpty() || (intent.equals(new Intent.Discard(control)) && !sent.has(TAKEN + control))) {
            return Optional.empty();
        }
        String prefix = CARRIED + control + ".";
        sent.parameters().forEach((name, answer) -> {
            if (name.startsWith(prefix) && answer.matches("[\\w-]{1,40}") && answers.size() < MOST_ANSWERS) {
                answers.putIfAbsent(name.substring(prefix.length()), answer);
            }
        });
        byte[] content = Packed.unpackOrRefuse(packed, FormBody.MOST_MEGABYTES)
                .orElseThrow(() -> UnreadableException.of("error.sheet-lost"));
        Optional<Map<String, String>> taken = Optional.of(sent.text(TAKEN + control))
                .filter(text -> !text.isEmpty())
                .map(text -> text.startsWith(UNDER) ? answersIn(text) : answers);
        return Optional.of(new Upload(control, list, content, answers, taken));
    }

    private static Map<String, String> answersIn(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .limit(MOST_ANSWERS + 1)
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
    }

    private static Map<String, String> columnAnswers(ListField list, SentForm sent) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Field<?> field : list.columns()) {
            String column = sent.text(COLUMN + list.name() + "." + field.name());
            if (column.matches("\\d{1,2}")) {
                answers.put(
                        "t0.c" + column,
                        Codes.of(field.kind().control() == Kind.Control.DATE ? Role.DATE : Role.AMOUNT));
                answers.put("t0." + SheetReader.NO_OTHER_COLUMNS, Codes.of(Role.UNUSED));
            }
        }
        return answers;
    }

    String path(String key) {
        return CARRIED + control + "." + key;
    }

    /**
     * The hidden fields that send this upload and its answers again with the next request.
     *
     * @param controls the names of the visible controls, which send their own answers and so need no hidden field
     */
    Map<String, String> hiddenFields(boolean withRowsTaken, Set<String> controls) {
        Map<String, String> fields = new LinkedHashMap<>();
        answers.forEach((key, answer) -> fields.put(path(key), answer));
        fields.keySet().removeAll(controls);
        fields.put(CARRIED + control, Packed.pack(content));
        if (withRowsTaken) {
            StringBuilder under = new StringBuilder(UNDER);
            answers.forEach(
                    (key, answer) -> under.append(' ').append(key).append('=').append(answer));
            fields.put(TAKEN + control, under.toString());
        }
        return fields;
    }
}
