package org.redito.calculators.shared;

import static org.redito.calculators.shared.RateOptions.AGREED;
import static org.redito.calculators.shared.RateOptions.BASIS;
import static org.redito.calculators.shared.RateOptions.MULTIPLIER;
import static org.redito.calculators.shared.RateOptions.RATE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Input;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.AgreedRate;
import org.redito.core.Text;
import org.redito.input.UnreadableException;

/**
 * Copies the case's multiplier into the stretches that inherit it, so that the form shows it. This is needed because on
 * a form a blank multiplier means 1, whereas in a link, a saved download or an uploaded table a stretch that leaves it
 * out inherits the case's.
 */
record OwnMultipliers(RateOptions options, ListField stretches) {
    private static final String ONCE = "1";

    /** @return what to tell the user, if the case's multiplier went to a rate of another type */
    Optional<Text> writeInto(RawInput form) {
        String ofCase = form.field(MULTIPLIER.name()).orElse("").strip();
        if (ofCase.isEmpty() || ofCase.equals(ONCE)) {
            return Optional.empty();
        }
        String caseType = read(options.type(), form.field(options.type().name()).orElse(""))
                .or(options.type()::defaultValue)
                .orElse(AGREED);
        String caseBasis = form.field(BASIS.name()).orElse("");
        Set<String> typesScaled = new HashSet<>();
        List<RawInput.Row> rows = new ArrayList<>();
        for (RawInput.Row row : form.rowsOf(stretches)) {
            Map<String, String> cells = new LinkedHashMap<>(row.cells());
            boolean namesRate = !(row.cell(options.type()) + row.cell(RATE)).isBlank();
            if (namesRate && row.cell(MULTIPLIER).isBlank()) {
                String type = read(options.type(), row.cell(options.type())).orElse(AGREED);
                boolean inherits = !cells.containsKey(MULTIPLIER.name())
                        && takesMultiplier(type, row.cell(BASIS).isBlank() ? caseBasis : row.cell(BASIS));
                cells.put(MULTIPLIER.name(), inherits ? ofCase : ONCE);
                if (inherits) {
                    typesScaled.add(type);
                }
            }
            rows.add(new RawInput.Row(cells, row.fileRow()));
        }
        form.replaceRows(stretches, rows);
        if (!typesScaled.isEmpty() && !takesMultiplier(caseType, caseBasis)) {
            form.removeField(MULTIPLIER.name());
        }
        typesScaled.remove(caseType);
        return typesScaled.isEmpty() ? Optional.empty() : Optional.of(Text.of("note.multiplier-copied"));
    }

    private boolean takesMultiplier(String type, String basis) {
        AgreedRate.Basis stated = read(BASIS, basis).orElse(AgreedRate.Basis.ANNUAL_SIMPLE);
        Input blank = Input.blank();
        return options.rate(type, stated, blank, blank, options.conventions(blank))
                .takesMultiplier();
    }

    private static <T> Optional<T> read(Field<T> choice, String text) {
        return UnreadableException.ifReadable(() -> choice.kind().read(text, Spelling.EXACT));
    }
}
