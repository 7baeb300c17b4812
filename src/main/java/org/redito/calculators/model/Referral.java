package org.redito.calculators.model;

import java.util.Map;
import org.redito.core.Text;

/** A link to another calculator's result. Its parameters are spelt as {@link Input#parameters} spells them. */
public record Referral(Text label, String page, Map<String, String> parameters) {
    /** To the same input with another calculator's description, less the typed values that it does not read. */
    public static Referral to(Text label, Description description, Input input) {
        Map<String, String> parameters = input.parameters(description);
        parameters
                .keySet()
                .removeIf(name -> name.startsWith(RawInput.VALUE_PREFIX)
                        && description.series().stream()
                                .noneMatch(series -> name.startsWith(RawInput.VALUE_PREFIX + series + ".")));
        return new Referral(label, description.page(), parameters);
    }
}
