package org.redito.calculators.model;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.redito.core.Value.plain;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.redito.core.Text;
import org.redito.core.Value;

/**
 * How a calculator's fields depend on each other, and how a form presents them. {@link OnlyWith} and {@link OneOf} also
 * bind the API; the other rules apply only to forms.
 */
public sealed interface FormRule {
    /**
     * A field that applies only to some options of a choice, as {@code rate} applies only to {@code rateType=agreed}. A
     * form shows it under whichever of those options is chosen.
     */
    record OnlyWith(Field<?> field, Field<?> choice, List<String> codes) implements FormRule {
        public OnlyWith(Field<?> field, Field<?> choice, String code) {
            this(field, choice, List.of(code));
        }

        /** The first of its options. */
        public String code() {
            return codes.get(0);
        }

        /** Whether it belongs to more than one option. */
        public boolean isShared() {
            return codes.size() > 1;
        }

        boolean holds(Input input) {
            return input.shown(choice)
                    .filter(shown -> shown instanceof Value.Code chosen && codes.contains(chosen.code()))
                    .isPresent();
        }

        /** Whether a form that was sent had this field hidden, under an option that was not chosen. */
        boolean hides(RawInput raw) {
            String chosen = raw.fields().getOrDefault(choice.name(), "").strip();
            return !chosen.isEmpty() && codes.stream().noneMatch(chosen::equalsIgnoreCase);
        }

        void check(Input input, Checks checks) {
            if (input.find(choice).isPresent() && !holds(input) && input.differsFromDefault(field)) {
                checks.fail(field, "error.only-with", plain(choice.name()), plain(String.join(" / ", codes)));
            }
        }
    }

    /**
     * A list's column that a form's row shows only while another column of that row has certain options, as
     * {@code increase} is shown only with {@code index=fixed}.
     *
     * @param codes those options; an empty code stands for none chosen
     */
    @API(status = INTERNAL)
    record ColumnOnlyWith(ListField.Role list, String column, Field<?> choice, List<String> codes)
            implements FormRule {}

    /**
     * A group of fields of which at least {@code least} and at most {@code most} must be given.
     *
     * @param errorKey the message that says so; it takes no arguments
     */
    record OneOf(List<Field<?>> fields, int least, int most, String errorKey) implements FormRule {
        public static OneOf exactly(String errorKey, Field<?>... fields) {
            return new OneOf(List.of(fields), 1, 1, errorKey);
        }

        public static OneOf atLeast(String errorKey, Field<?>... fields) {
            return new OneOf(List.of(fields), 1, fields.length, errorKey);
        }

        public static OneOf atMost(String errorKey, Field<?>... fields) {
            return new OneOf(List.of(fields), 0, 1, errorKey);
        }

        /**
         * Adds no error if one of the fields already has one, since the calculator's own message is more specific.
         *
         * @param inView which fields the user can see; when too few are given, the error goes on the first of these
         */
        void check(Input input, Checks checks, Predicate<Field<?>> inView) {
            List<Field<?>> given = fields.stream().filter(input::has).toList();
            if ((given.size() < least || given.size() > most) && fields.stream().noneMatch(checks::hasFailed)) {
                (given.size() < least
                                ? List.of(fields.stream()
                                        .filter(inView)
                                        .findFirst()
                                        .orElse(fields.get(0)))
                                : given)
                        .forEach(field -> checks.fail(field, errorKey));
            }
        }
    }

    /**
     * The initial value of a field on a new form.
     *
     * @param text gives the value from today's date, written as in a query string
     */
    record StartsWith(Field<?> field, Function<LocalDate, String> text) implements FormRule {}

    /**
     * A choice that the user must make, because a wrong default would change the result several times over: whether 5 %
     * is monthly or yearly, for example. A form preselects nothing, and sends the choice blank until it is made. A link
     * or an API call that leaves it out still gets the default.
     *
     * @param about the field that the choice qualifies, such as the rate; the rule also applies to it in each row of a
     *     list
     */
    record MustChoose(Field<?> choice, Field<?> about) implements FormRule {
        boolean isUnchosen(RawInput raw) {
            return raw.field(choice.name())
                    .map(String::isBlank)
                    .orElseGet(() -> raw.field(about.name()).orElse("").isBlank());
        }

        /** A rate of zero means the same under every option, so it needs no choice. */
        private boolean needsChoice(Input given) {
            return !given.has(choice)
                    && given.shown(about)
                            .flatMap(Value::asNumber)
                            .filter(number -> number.signum() != 0)
                            .isPresent();
        }

        void check(RawInput raw, List<ListField> lists, Input input, Checks checks) {
            // Only a choice that was sent blank, or that was ignored because it sat under an unchosen option, is asked
            // for. An ignored one must not pass as the choice for the rows.
            if (input.has(choice)
                    || raw.field(choice.name()).equals(choice.defaultText())
                    || raw.field(choice.name()).isEmpty()) {
                return;
            }
            if (needsChoice(input)) {
                checks.fail(choice, "error.choose-basis");
            }
            for (ListField list : lists) {
                List<Input> rows = input.rows(list);
                IntStream.range(0, rows.size())
                        .filter(row -> needsChoice(rows.get(row)))
                        .limit(1)
                        .forEach(row -> checks.fail(list.path(row, choice), "error.choose-basis"));
            }
        }
    }

    /** The usual values of a field that takes any. A form offers each as a button under its box. */
    @API(status = INTERNAL)
    record SuggestedValues(Field<?> field, List<String> values) implements FormRule {}

    /**
     * A yes-or-no field that a form leaves open, and insists on only where the answer changes the result. A link or a
     * program that leaves it out is not asked.
     *
     * @param errorKey the message that asks; it takes no arguments
     */
    @API(status = INTERNAL)
    record AskedWhen(Field<Boolean> field, Predicate<Input> matters, String errorKey) implements FormRule {
        void check(RawInput raw, Input input, Checks checks) {
            if (raw.field(field.name()).filter(String::isBlank).isPresent() && matters.test(input)) {
                checks.fail(field, errorKey);
            }
        }
    }

    /**
     * A field whose value the rows of a list inherit when they leave it out, as stretches inherit the case's
     * multiplier. The field can therefore matter whichever option is chosen, so its {@link OnlyWith} check is skipped
     * and the calculator validates it.
     *
     * @param writeIntoRows rewrites a sent form so that each row shows the value that it takes; it may return a note
     *     for the user
     */
    @API(status = INTERNAL)
    record PassedToRows(Field<?> field, Function<RawInput, Optional<Text>> writeIntoRows) implements FormRule {}

    /** A choice of which a form shows the first few options, and folds the others away. */
    record Usual(Field<?> choice, int options) implements FormRule {}

    /**
     * Folded fields that people look for by name, such as VAT. They get a fold of their own beside "Más opciones".
     *
     * @param name the fold's title is the message {@code fold.<name>}
     */
    @API(status = INTERNAL)
    record NamedFold(String name, List<Field<?>> fields) implements FormRule {
        public boolean holds(String field) {
            return Field.named(field, fields).isPresent();
        }
    }
}
