package org.redito.http.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.Field;
import org.redito.calculators.model.Kind;
import org.redito.calculators.model.Labels;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.NumberKind;
import org.redito.calculators.model.WholeKind;
import org.redito.core.Value;
import org.redito.rates.read.ApiReplies;

/** The JSON schemas of one calculator's request and reply. */
record Schemas(Labels labels) {

    static ObjectNode ref(String kind, String name) {
        return node().put("$ref", "#/components/" + kind + "/" + name);
    }

    static ObjectNode node() {
        return JsonNodeFactory.instance.objectNode();
    }

    ObjectNode request() {
        Description description = labels.description();
        ObjectNode request = objectOf(description.fields(), this::describe);
        for (ListField list : description.lists()) {
            ObjectNode rows = node().put("type", "array")
                    .put("description", labels.table(list.name()))
                    .put("minItems", list.least())
                    .put("maxItems", list.most());
            request.withObjectProperty("properties")
                    .set(
                            list.name(),
                            rows.set(
                                    "items",
                                    objectOf(list.columns(), column -> labels.column(list.name(), column.name()))));
            if (list.least() > 0) {
                request.withArrayProperty("required").add(list.name());
            }
        }
        if (!description.series().isEmpty()) {
            request.withObjectProperty("properties")
                    .<ObjectNode>set("values", ref("schemas", "TypedValues"))
                    .set("pastedValues", ref("schemas", "PastedValues"));
        }
        return request;
    }

    ObjectNode reply(Examples examples) {
        ObjectNode reply = node().put("type", "object");
        ObjectNode properties = reply.putObject("properties");
        examples.figures()
                .forEach((name, value) -> properties.set(name, of(value).put("description", labels.figure(name))));
        examples.tables().forEach((name, columns) -> {
            ObjectNode cells = properties
                    .putObject(name)
                    .put("type", "array")
                    .put("description", labels.table(name))
                    .putObject("items")
                    .put("type", "object")
                    .putObject("properties");
            columns.forEach((column, value) ->
                    cells.set(column, of(value).put("description", labels.column(name, column))));
        });
        for (String part : List.of("Steps", "Sources", "Warnings")) {
            properties.set(part.toLowerCase(Locale.ROOT), ref("schemas", part));
            reply.withArrayProperty("required").add(part.toLowerCase(Locale.ROOT));
        }
        return reply;
    }

    String describe(Field<?> field) {
        return labels.name(field) + (field.kind().control() == Kind.Control.PERCENT ? " (%)" : "");
    }

    static ObjectNode of(Field<?> field) {
        ObjectNode schema = switch (field.kind().control()) {
            case MONEY, PERCENT, DECIMAL ->
                node().set(
                                "type",
                                JsonNodeFactory.instance
                                        .arrayNode()
                                        .add("string")
                                        .add("number"));
            case WHOLE -> node().put("type", "integer");
            case FLAG -> node().put("type", "boolean");
            case DATE -> node().put("type", "string").put("format", "date");
            case MONTH -> node().put("type", "string").put("pattern", "^\\d{4}-\\d{2}$");
            case CHOICE -> node().put("type", field.kind().type() == Integer.class ? "integer" : "string");
            case TEXT -> node().put("type", "string");
        };
        if (field.kind() instanceof NumberKind number) {
            schema.put(number.lowIncluded() ? "minimum" : "exclusiveMinimum", number.low())
                    .put("exclusiveMaximum", number.high());
        } else if (field.kind() instanceof WholeKind whole) {
            schema.put("minimum", whole.low()).put("maximum", whole.high());
        }
        boolean quoted =
                !Set.of("integer", "boolean").contains(schema.path("type").asText());
        Function<String, JsonNode> literal =
                text -> quoted ? JsonNodeFactory.instance.textNode(text) : ApiReplies.parse(text);
        field.kind()
                .choices()
                .forEach(choice -> schema.withArrayProperty("enum").add(literal.apply(choice.code())));
        field.defaultText().ifPresent(text -> schema.set("default", literal.apply(text)));
        return schema;
    }

    private static ObjectNode of(Value value) {
        ObjectNode schema = node().put("type", value instanceof Value.Count ? "integer" : "string");
        return value instanceof Value.Day ? schema.put("format", "date") : schema;
    }

    private static ObjectNode objectOf(List<Field<?>> fields, Function<Field<?>, String> describe) {
        ObjectNode object = node().put("type", "object").put("additionalProperties", false);
        for (Field<?> field : fields) {
            object.withObjectProperty("properties")
                    .set(field.name(), of(field).put("description", describe.apply(field)));
            if (field.required()) {
                object.withArrayProperty("required").add(field.name());
            }
        }
        return object;
    }
}
