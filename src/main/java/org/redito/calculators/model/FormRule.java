package org.redito.calculators.model;

import static org.redito.core.Value.plain;

import org.redito.core.Value;

/** How a calculator's fields depend on each other. These are data, so that every face can follow them. */
public sealed interface FormRule {
    /** A field that belongs to one option of a choice. A form shows it under that option. */
    record OnlyWith(Field<?> field, Field<?> choice, String code) implements FormRule {
        boolean holds(Input input) {
            return input.shown(choice)
                    .filter(shown ->
                            shown instanceof Value.Code chosen && chosen.code().equals(code))
                    .isPresent();
        }

        /** Whether a form that was sent had this field hidden, under an option that was not chosen. */
        boolean hides(RawInput raw) {
            String chosen = raw.fields().getOrDefault(choice.name(), "").strip();
            return !chosen.isEmpty() && !chosen.equalsIgnoreCase(code);
        }

        void check(Input input, Checks checks) {
            if (input.find(choice).isPresent() && !holds(input) && input.differsFromDefault(field)) {
                checks.fail(field, "error.only-with", plain(choice.name()), plain(code));
            }
        }
    }

    /** A choice of which a form shows the first few options, and folds the others away. */
    record Usual(Field<?> choice, int options) implements FormRule {}
}
