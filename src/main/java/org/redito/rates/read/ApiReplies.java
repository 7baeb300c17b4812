package org.redito.rates.read;

import static org.redito.core.Value.plain;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.DecimalNode;
import java.io.IOException;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redito.input.NumberReader;
import org.redito.input.TypedText;
import org.redito.input.UnreadableException;

/** Reads the JSON of the publishers' APIs, live or saved, and of Rédito's own series route. */
public final class ApiReplies {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    /** datos.gob.ar serves doubles, whose digits past these are noise. */
    private static final MathContext DIGITS_OF_A_DOUBLE = new MathContext(15);

    private ApiReplies() {}

    public static JsonNode parse(String text) {
        try (JsonParser parser = JSON.createParser(text.toCharArray())) {
            JsonNode reply = JSON.readTree(parser);
            String rest = text.substring((int) parser.currentLocation().getCharOffset())
                    .strip();
            // The BCRP is reported to follow a whole reply with its server's warnings, in HTML.
            if (!rest.isEmpty() && !rest.startsWith("<")) {
                throw UnreadableException.of("error.broken-reply");
            }
            return reply == null ? JSON.missingNode() : reply;
        } catch (IOException | NumberFormatException broken) {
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
        } else if (reply.path("periods").isArray()) {
            return bcrpColumns(reply);
        } else if (reply.path("data").isArray()) {
            return datosColumns(reply);
        } else if (reply.has("id") && reply.path("values").isArray()) {
            return List.of(column(reply.path("id"), reply.path("values"), "date", "value"));
        }
        throw UnreadableException.of("error.broken-reply");
    }

    /** The publisher's own words, on one line, when the reply is an error. */
    public static Optional<String> errorOf(JsonNode reply) {
        return Stream.of("/errorMessages/0", "/error/mensaje", "/errors/0/error", "/errors/0")
                .map(place -> TypedText.oneLine(reply.at(place).asText()))
                .filter(line -> !line.isEmpty())
                .findFirst()
                .map(line -> line.substring(0, Math.min(200, line.length())));
    }

    /** The BCRP's reply gives each series a title, but not the code that was asked for. */
    private static List<Column> bcrpColumns(JsonNode reply) {
        JsonNode periods = reply.path("periods");
        return IntStream.range(0, Math.max(1, periods.at("/0/values").size()))
                .mapToObj(i -> new Column(
                        List.of(reply.at("/config/series/" + i + "/name").asText("values"), Integer.toString(i + 1)),
                        false,
                        true,
                        cells(periods, period -> period.path("name"), period -> period.at("/values/" + i))))
                .toList();
    }

    /** Each row of datos.gob.ar is a date and then a value for each id asked for. */
    private static List<Column> datosColumns(JsonNode reply) {
        JsonNode rows = reply.path("data");
        return IntStream.range(1, Math.max(2, rows.path(0).size()))
                .mapToObj(i -> {
                    String id = reply.at("/meta/" + i + "/field/id").asText();
                    return new Column(
                            List.of(id.isEmpty() ? Integer.toString(i) : id),
                            !id.isEmpty(),
                            true,
                            cells(rows, row -> row.path(0), row -> withoutNoise(row.path(i))));
                })
                .toList();
    }

    private static JsonNode withoutNoise(JsonNode value) {
        return value.isBigDecimal() ? DecimalNode.valueOf(value.decimalValue().round(DIGITS_OF_A_DOUBLE)) : value;
    }

    private static Column column(JsonNode id, JsonNode rows, String dateField, String valueField) {
        return new Column(
                List.of(id.asText()), true, true, cells(rows, row -> row.path(dateField), row -> row.path(valueField)));
    }

    private static List<Column.Cell> cells(JsonNode rows, UnaryOperator<JsonNode> date, UnaryOperator<JsonNode> value) {
        List<Column.Cell> cells = new ArrayList<>();
        for (JsonNode row : rows) {
            if (!Column.marksAsUnpublished(row.path("origin").asText())) {
                cells.add(new Column.Cell(cells.size() + 1, date.apply(row).asText(), text(value.apply(row))));
            }
        }
        return cells;
    }

    private static String text(JsonNode value) {
        if (value.isNumber() && Math.abs((long) value.decimalValue().scale()) <= NumberReader.LONGEST) {
            return NumberReader.unambiguous(value.decimalValue());
        }
        return value.isValueNode() ? value.asText() : "?";
    }
}
