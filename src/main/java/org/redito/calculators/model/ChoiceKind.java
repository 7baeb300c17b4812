package org.redito.calculators.model;

import static org.redito.core.Value.plain;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.redito.core.Codes;
import org.redito.core.Text;
import org.redito.core.Value;
import org.redito.input.UnreadableException;

/** One of a few codes. Each is named by the message {@code choice.<group>.<code>}, and explained by its {@code .help}. */
public record ChoiceKind<T>(Class<T> type, String group, List<T> options, Function<T, String> code) implements Kind<T> {

    public static <E extends Enum<E>> ChoiceKind<E> of(Class<E> type, String group) {
        return new ChoiceKind<>(type, group, List.of(type.getEnumConstants()), Codes::of);
    }

    @Override
    public Control control() {
        return Control.CHOICE;
    }

    @Override
    public T read(String text, Spelling spelling) {
        String wanted = text.strip();
        return options.stream()
                .filter(option -> spell(option).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> UnreadableException.of(
                        "error.choice", plain(options.stream().map(code).collect(Collectors.joining(", ")))));
    }

    @Override
    public Value.Code show(T value) {
        return new Value.Code(spell(value), Text.of("choice." + group + "." + spell(value)));
    }

    @Override
    public String spell(T value) {
        return code.apply(value);
    }

    @Override
    public List<Value.Code> choices() {
        return options.stream().map(this::show).toList();
    }
}
