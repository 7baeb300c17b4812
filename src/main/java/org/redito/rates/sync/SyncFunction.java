package org.redito.rates.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redito.rates.Coverage;
import org.redito.rates.Settings;
import org.redito.rates.read.ApiReplies;
import org.redito.rates.store.AwsClients;
import org.redito.rates.store.Snapshot;
import org.redito.rates.store.Store;
import org.redito.rates.update.Importer;
import org.redito.rates.update.Plan;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;

/**
 * The scheduled Lambda function, {@code SyncFunction::handle}. It runs from the same zip as the site without starting
 * Quarkus, which allows no second {@code RequestHandler}.
 */
public final class SyncFunction {

    /** @throws IOException when anything failed, so that the function's error metric counts it */
    public void handle(InputStream event, OutputStream reply) throws IOException {
        Map<String, String> variables = new HashMap<>(System.getenv());
        Settings settings = Settings.of(variables);
        Store store =
                Store.at(settings.storeLocation().orElseThrow(() -> new IOException("Set REDITO_RATES")), settings);
        List<String> failures = new ArrayList<>();
        try {
            settings.text("REDITO_BANXICO_TOKEN_SECRET")
                    .ifPresent(secret -> variables.put(Sync.TOKEN_SETTING, secretValue(secret, settings)));
        } catch (RuntimeException unreadable) {
            failures.add("the Banxico token cannot be read: " + unreadable.getMessage());
        }
        Clock clock = Clock.systemUTC();
        failures.addAll(new Sync(settings, new Importer(store, permitsOf(event), clock), System.out::println)
                .run(Sync.PUBLISHERS));
        List<String> stale = Coverage.ofAll(Snapshot.of(store)).stream()
                .filter(table ->
                        table.isStale(table.info().publisher().country().dateAt(clock.instant())))
                .map(table -> table.info().id())
                .toList();
        System.out.println(
                staleMetric(stale, settings.text("AWS_LAMBDA_FUNCTION_NAME").orElse("sync"), clock.instant()));
        if (!failures.isEmpty()) {
            throw new IOException("Sync failed: " + String.join("; ", failures));
        }
        reply.write(JsonNodeFactory.instance
                .objectNode()
                .put("staleTables", stale.size())
                .toString()
                .getBytes(UTF_8));
    }

    /** The schedule permits nothing. An operator accepts a correction by invoking with {@code {"revise": true}}. */
    private static Plan.Permits permitsOf(InputStream event) throws IOException {
        JsonNode options = ApiReplies.parse(new String(event.readAllBytes(), UTF_8));
        return new Plan.Permits(
                options.path("revise").asBoolean(), options.path("allowJumps").asBoolean());
    }

    private static String secretValue(String secretId, Settings settings) {
        try (SecretsManagerClient secrets =
                AwsClients.build(SecretsManagerClient.builder(), "REDITO_SECRETS_ENDPOINT", settings)) {
            return secrets.getSecretValue(request -> request.secretId(secretId)).secretString();
        }
    }

    /** CloudWatch turns a log line in its embedded metric format into a metric, with no further permission. */
    private static String staleMetric(List<String> stale, String functionName, Instant now) {
        ObjectNode line = JsonNodeFactory.instance
                .objectNode()
                .put("StaleTables", stale.size())
                .put("FunctionName", functionName)
                .put("stale", String.join(",", stale));
        ObjectNode metric = line.putObject("_aws")
                .put("Timestamp", now.toEpochMilli())
                .putArray("CloudWatchMetrics")
                .addObject()
                .put("Namespace", "Redito");
        // For the whole account, and by function, which tells two stacks apart.
        ArrayNode dimensions = metric.putArray("Dimensions");
        dimensions.addArray();
        dimensions.addArray().add("FunctionName");
        metric.putArray("Metrics").addObject().put("Name", "StaleTables").put("Unit", "Count");
        return line.toString();
    }
}
