package org.redito.calculators.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.redito.core.Series;
import org.redito.core.Value;
import org.redito.input.NumberReader;

/** A request's fields, read and checked. A row of a list is an input too. */
public final class Input {
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Object> implied = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();
    private final Map<String, List<Input>> lists = new HashMap<>();
    private final Map<String, Series> typedValues = new TreeMap<>();

    private final Map<String, Series> typedChanges = new TreeMap<>();

    Input() {}

    /** An input in which nothing was given, so that every field has its default. */
    @API(status = INTERNAL)
    public static Input blank() {
        return new Input();
    }

    /** The value of a field that is required or has a default. */
    public <T> T get(Field<T> field) {
        return find(field).orElseThrow(() -> new IllegalStateException(field.name() + " has no value"));
    }

    public int getInt(Field<Long> field) {
        return Math.toIntExact(get(field));
    }

    /** The value or the default; nothing if the field was left out or is faulty. */
    public <T> Optional<T> find(Field<T> field) {
        Object value = values.getOrDefault(field.name(), implied.get(field.name()));
        if (value != null) {
            return Optional.of(field.kind().type().cast(value));
        }
        return faulty.contains(field.name()) ? Optional.empty() : field.defaultValue();
    }

    /** Whether the request has the field, readable or not. */
    public boolean has(Field<?> field) {
        return values.containsKey(field.name()) || faulty.contains(field.name());
    }

    public List<Input> rows(ListField list) {
        return lists.getOrDefault(list.name(), List.of());
    }

    /** The table values that the user typed, by series. */
    public Map<String, Series> typedValues() {
        return Collections.unmodifiableMap(typedValues);
    }

    /** The monthly changes, in percent, that the user typed in place of an index's levels, by series. */
    public Map<String, Series> typedChanges() {
        return Collections.unmodifiableMap(typedChanges);
    }

    public <T> Optional<Value> shown(Field<T> field) {
        return find(field).map(field.kind()::show);
    }

    /** Whether the field holds anything other than its default. */
    public <T> boolean differsFromDefault(Field<T> field) {
        return has(field) && !find(field).map(field.kind()::spell).equals(field.defaultText());
    }

    /** This input as query parameters that the API and every form read the same way. */
    public Map<String, String> parameters(Description description) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Field<?> field : description.fields()) {
            spelledUnlessDefault(field).ifPresent(text -> parameters.put(field.name(), text));
        }
        for (ListField list : description.lists()) {
            List<Input> rows = rows(list);
            for (int row = 0; row < rows.size(); row++) {
                for (Field<?> column : list.columns()) {
                    Optional<String> text = rows.get(row).spelledUnlessDefault(column);
                    if (text.isPresent()) {
                        parameters.put(list.path(row, column), text.get());
                    }
                }
            }
        }

        typedValues.values().stream()
                .flatMap(series -> series.points().stream())
                .forEach(point -> parameters.put(RawInput.valueName(point), NumberReader.unambiguous(point.value())));
        typedChanges.values().stream()
                .flatMap(series -> series.points().stream())
                .forEach(point ->
                        parameters.put(RawInput.valueName(point), point.value().toPlainString() + "%"));
        return parameters;
    }

    private <T> Optional<String> spelledUnlessDefault(Field<T> field) {
        if (!has(field)) {
            return Optional.empty();
        }
        Optional<String> text = Optional.of(field.kind().spell(get(field)));
        return text.equals(field.defaultText()) ? Optional.empty() : text;
    }

    /** A copy with one field changed. It is not checked again. */
    public <T> Input with(Field<T> field, T value) {
        Input copy = copy();
        copy.put(field, value);
        return copy;
    }

    /** A copy with an optional field left out. */
    public Input without(Field<?> field) {
        Input copy = copy();
        copy.values.remove(field.name());
        return copy;
    }

    private Input copy() {
        Input copy = new Input();
        copy.values.putAll(values);
        copy.implied.putAll(implied);
        copy.lists.putAll(lists);
        copy.typedValues.putAll(typedValues);
        copy.typedChanges.putAll(typedChanges);
        return copy;
    }

    <T> void put(Field<T> field, T value) {
        values.put(field.name(), value);
    }

    <T> void imply(Field<T> field, T value) {
        implied.put(field.name(), value);
    }

    void markFaulty(Field<?> field) {
        faulty.add(field.name());
    }

    void putRows(ListField list, List<Input> rows) {
        lists.put(list.name(), rows);
    }

    void putTypedValues(Series series) {
        typedValues.put(series.id(), series);
    }

    void putTypedChanges(Series series) {
        typedChanges.put(series.id(), series);
    }
}
