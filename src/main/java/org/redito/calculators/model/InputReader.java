package org.redito.calculators.model;

import static org.redito.core.Value.count;
import static org.redito.core.Value.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redito.core.Currency;
import org.redito.input.UnreadableException;

/** Reads and validates a request's input. Forms, links and JSON all go through it, so they follow the same rules. */
public final class InputReader {
    /** The most errors about unknown field names that one request gets. */
    private static final int MOST_UNKNOWN = 50;

    private final Input input = new Input();
    private final Checks checks = new Checks(input);
    private int unknown;

    private InputReader() {}

    /**
     * @throws InvalidInputException with every faulty field
     * @throws TooLargeException when a list is past its limit
     */
    public static Input read(Calculator calculator, RawInput raw, Spelling spelling) {
        Spelling inItsCurrency = spelling.typed() ? spelling.withCurrency(currency(calculator, raw)) : spelling;
        return new InputReader().readAll(calculator, raw, inItsCurrency);
    }

    /** The currency that a request's choices ask for, whatever is wrong with the rest of it. */
    public static Currency currency(Calculator calculator, RawInput raw) {
        InputReader reader = new InputReader();
        calculator.description().fields().stream()
                .filter(field -> field.kind().control() == Kind.Control.CHOICE)
                .forEach(field -> reader.readField(
                        field, field::name, raw.fields().get(field.name()), reader.input, Spelling.EXACT));
        return calculator.currency(reader.input);
    }

    private Input readAll(Calculator calculator, RawInput raw, Spelling spelling) {
        Description description = calculator.description();
        description.lists().forEach(list -> raw.requireRoomFor(list, 0));
        raw.faults().forEach(checks::add);
        for (Field<?> field : description.fields()) {
            Optional<FormRule.OnlyWith> condition = description.conditionOf(field);
            if (!spelling.typed() || condition.filter(only -> only.hides(raw)).isEmpty()) {
                readField(field, field::name, raw.fields().get(field.name()), input, spelling);
            }
        }
        for (ListField list : description.lists()) {
            List<RawInput.Row> rows = raw.rowsOf(list);
            int standIns = description
                    .standInFor(list)
                    .map(other -> raw.rowsOf(other).size())
                    .orElse(0);
            // A file that could not be read already says why there are no rows.
            if (rows.size() + standIns < list.least()
                    && raw.faults().stream().noneMatch(fault -> fault.field().contains(list.name()))) {
                checks.fail(list.name(), "error.too-few-rows", count(list.least()));
            }
            readList(list, rows, spelling);
        }
        for (String name : raw.fields().keySet()) {
            if (description.field(name).isEmpty()) {
                refuseUnknown(name, description.fields());
            }
        }
        for (String name : raw.lists().keySet()) {
            if (description.list(name).isEmpty()) {
                refuseUnknown(name, description.fields());
            }
        }
        new TypedValueReader(description.series(), spelling, checks).readInto(input, raw);
        for (FormRule.OnlyWith only : description.rules(FormRule.OnlyWith.class)) {
            if (description.rules(FormRule.PassedToRows.class).stream()
                    .noneMatch(passed -> passed.field().equals(only.field()))) {
                only.check(input, checks);
            }
        }
        if (spelling.typed()) {
            description
                    .rules(FormRule.MustChoose.class)
                    .forEach(rule -> rule.check(raw, description.lists(), input, checks));
        }
        calculator.check(input, checks);
        if (spelling.typed()) {
            description.rules(FormRule.AskedWhen.class).forEach(rule -> rule.check(raw, input, checks));
        }
        Predicate<Field<?>> inSight = field -> !spelling.typed()
                || description.field(field.name()).filter(Field::isFolded).isEmpty();
        description.rules(FormRule.OneOf.class).forEach(oneOf -> oneOf.check(input, checks, inSight));
        checks.throwIfAny();
        return input;
    }

    private void readList(ListField list, List<RawInput.Row> rawRows, Spelling spelling) {
        List<Input> rows = new ArrayList<>(rawRows.size());
        for (RawInput.Row rawRow : rawRows) {
            Input row = new Input();
            for (Field<?> column : list.columns()) {
                readField(column, () -> list.path(rows.size(), column), rawRow.cell(column), row, spelling);
            }
            for (String name : rawRow.cells().keySet()) {
                if (list.column(name).isEmpty()) {
                    refuseUnknown(list.name() + "[" + rows.size() + "]." + name, list.columns());
                }
            }
            rows.add(row);
        }
        input.putRows(list, rows);
    }

    /** @param path is asked for only if the text has an error, which few of a long list's cells do */
    private <T> void readField(
            Field<T> field, Supplier<String> path, @Nullable String text, Input into, Spelling spelling) {
        if (text == null || text.isBlank()) {
            if (field.required()) {
                checks.fail(path.get(), "error.required");
            }
            return;
        }
        try {
            into.put(field, field.kind().read(text, spelling));
        } catch (UnreadableException unreadable) {
            into.markFaulty(field);
            checks.add(unreadable.at(path.get()));
        }
    }

    private void refuseUnknown(String path, List<Field<?>> known) {
        if (++unknown <= MOST_UNKNOWN) {
            checks.fail(
                    path,
                    "error.unknown-field",
                    plain(known.stream().map(Field::name).collect(Collectors.joining(", "))));
        }
    }
}
