package org.redito.testing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import io.restassured.RestAssured;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Holds replies to the OpenAPI document. It is stricter than the document: a field that is not described fails too. */
public final class Contract {
    private static final JsonSchemaFactory VALIDATOR = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static Contract served;

    private final JsonNode document;
    private final Map<JsonNode, JsonSchema> compiled = new HashMap<>();

    public Contract(byte[] openApi) {
        document = Calc.parse(openApi);
        document.at("/components/schemas")
                .valueStream()
                .filter(schema -> schema.has("properties"))
                .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        document.at("/components/schemas")
                .valueStream()
                .filter(schema -> schema.has("x-extensible-enum"))
                .forEach(schema -> ((ObjectNode) schema).set("enum", schema.get("x-extensible-enum")));
    }

    /** From now on, every JSON reply that REST Assured gets from the API is checked. */
    public static void watch() {
        if (served == null) {
            served = new Contract(given().get("/api/v1/openapi.json").asByteArray());
        }
        RestAssured.replaceFiltersWith((request, expected, chain) -> {
            io.restassured.response.Response reply = chain.next(request, expected);
            if (request.getDerivedPath().matches("/api/v1/(?!openapi).*")
                    && String.valueOf(reply.contentType()).contains("json")) {
                served.check(request.getMethod(), request.getDerivedPath(), reply.statusCode(), reply.asByteArray());
            }
            return reply;
        });
    }

    public void check(String method, String path, int status, byte[] body) {
        JsonNode response = document.path("paths")
                .path(path.replaceFirst("/series/.+", "/series/{id}"))
                .path(method.toLowerCase(Locale.ROOT))
                .path("responses")
                .path(Integer.toString(status));
        // A route or a method that does not exist has no entry, and answers with a problem.
        String reference = response.isMissingNode() && (status == 404 || status == 405)
                ? "#/components/responses/Problem"
                : response.path("$ref").asText();
        JsonNode schema = (reference.isEmpty() ? response : document.at(reference.substring(1)))
                .path("content")
                .findPath("schema");
        assertThat(schema.isObject())
                .as("%s %s describes %d", method, path, status)
                .isTrue();
        assertValid(schema, Calc.parse(body));
    }

    public void assertValid(JsonNode schema, JsonNode value) {
        JsonSchema validator = compiled.computeIfAbsent(schema, own -> {
            ObjectNode root = own.deepCopy();
            root.putObject("components").set("schemas", document.at("/components/schemas"));
            return VALIDATOR.getSchema(
                    root,
                    SchemaValidatorsConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build());
        });
        assertThat(validator.validate(value)).as(schema.toString()).isEmpty();
    }
}
