package org.redito.rates.read;

import static org.redito.core.Value.plain;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.redito.core.Codes;
import org.redito.core.Origin;
import org.redito.input.NumberReader;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;

/** Reads the JSON of Banxico's and the BCRA's APIs, live or saved, and of Rédito's own series route. */
public final class ApiReplies {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private ApiReplies() {}

    public static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JacksonException | NumberFormatException broken) {
            throw UnreadableException.of("error.broken-reply");
        }
    }

    static List<Column> columns(String text) {
        return columns(parse(text));
    }

    public static List<Column> columns(JsonNode reply) {
        Optional<String> error = errorOf(reply);
        if (error.isPresent()) {
            throw UnreadableException.of("error.publisher-error", plain(error.get()));
        } else if (reply.at("/bmx/series").isArray()) {
            return reply.at("/bmx/series")
                    .valueStream()
                    .map(series -> column(series.path("idSerie"), series.path("datos"), "fecha", "dato"))
                    .toList();
        } else if (reply.path("results").isArray()
                && reply.path("results").valueStream().allMatch(series -> series.has("detalle"))) {
            return reply.path("results")
                    .valueStream()
                    .map(series -> column(series.path("idVariable"), series.path("detalle"), "fecha", "valor"))
                    .toList();
        } else if (reply.has("id") && reply.path("values").isArray()) {
            return List.of(column(reply.path("id"), reply.path("values"), "date", "value"));
        }
        throw UnreadableException.of("error.broken-reply");
    }

    /** The publisher's own words, on one line, when the reply is an error. */
    public static Optional<String> errorOf(JsonNode reply) {
        JsonNode message = reply.has("errorMessages") ? reply.at("/errorMessages/0") : reply.at("/error/mensaje");
        String line = TypedText.oneLine(message.asText());
        return line.isEmpty() ? Optional.empty() : Optional.of(line.substring(0, Math.min(200, line.length())));
    }

    private static Column column(JsonNode id, JsonNode values, String dateField, String valueField) {
        List<Column.Cell> cells = new ArrayList<>();
        for (JsonNode value : values) {
            if (!value.path("origin").asText().equals(Codes.of(Origin.COMPUTED))) {
                cells.add(new Column.Cell(
                        cells.size() + 1, value.path(dateField).asText(), text(value.path(valueField))));
            }
        }
        return new Column(List.of(id.asText()), true, true, cells);
    }

    private static String text(JsonNode value) {
        if (value.isNumber() && Math.abs((long) value.decimalValue().scale()) <= NumberReader.LONGEST) {
            return NumberReader.unambiguous(value.decimalValue());
        }
        return value.isValueNode() ? value.asText() : "?";
    }
}
