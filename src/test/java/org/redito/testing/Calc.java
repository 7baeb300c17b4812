package org.redito.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculation;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.InputReader;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.model.Spelling;
import org.redito.core.InvalidInputException;
import org.redito.core.NotPublishedException;
import org.redito.core.Tables;
import org.redito.http.api.ResultJson;
import org.redito.rates.Bundle;
import org.redito.wording.Language;
import org.redito.wording.Wording;

/** Runs a calculator without HTTP, from a query, and gives its JSON. */
public final class Calc {
    public static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Calc() {}

    public static Calculation calculation(String route, String query, Tables tables) {
        Calculator calculator = Calculators.byRoute(route).orElseThrow();
        return Calculation.of(
                calculator, InputReader.read(calculator, RawInput.ofExample(query), Spelling.EXACT), tables);
    }

    /** As a form calculates it: with estimates where the tables lack a value. */
    public static Calculation estimated(String route, String query, Tables tables) {
        Calculator calculator = Calculators.byRoute(route).orElseThrow();
        return Calculation.of(
                calculator, InputReader.read(calculator, RawInput.ofExample(query), Spelling.EXACT), tables, true);
    }

    public static Calculation estimated(String route, String query) {
        return estimated(route, query, Bundle.TABLES);
    }

    public static JsonNode json(Calculation calculation) {
        return parse(ResultJson.write(calculation, Language.EN));
    }

    public static JsonNode run(String route, String query, Tables tables) {
        return parse(ResultJson.write(calculation(route, query, tables), Language.EN));
    }

    public static JsonNode run(String route, String query) {
        return run(route, query, Bundle.TABLES);
    }

    public static String text(String route, String query, String field) {
        return run(route, query).path(field).asText();
    }

    public static BigDecimal decimal(JsonNode node, String field) {
        return new BigDecimal(node.path(field).asText());
    }

    public static List<String> warnings(JsonNode result) {
        return result.path("warnings").findValuesAsText("code");
    }

    /** Each fault as "field: message". */
    public static List<String> faults(String route, String query) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> run(route, query));
        assertThat(refusal).as("a refusal of " + query).isNotNull();
        return refusal.faults().stream()
                .map(fault -> fault.field() + ": " + Wording.forOperator(fault.detail()))
                .toList();
    }

    /** Each missing value as "series date". */
    public static List<String> missing(String route, String query, Tables tables) {
        NotPublishedException refusal =
                catchThrowableOfType(NotPublishedException.class, () -> run(route, query, tables));
        assertThat(refusal).as("a missing value for " + query).isNotNull();
        return refusal.missing().stream()
                .map(value -> value.series() + " " + value.date())
                .toList();
    }

    public static List<String> missing(String route, String query) {
        return missing(route, query, Bundle.TABLES);
    }

    public static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
