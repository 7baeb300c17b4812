package org.redito.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redito.testing.Calc;
import org.redito.testing.LambdaFunction;
import org.redito.testing.SlowBucket;

/** function.zip on a bucket as slow as S3, frozen and restored as Lambda does it. */
class StoreIT {
    private static final String DEBT = "/api/v1/ar/debt?amount=1000&from=2026-11-19&to=2026-11-19";
    /** Past the 12 seconds after which the S3 client gives up on a call. */
    private static final Duration LONG_FREEZE = Duration.ofSeconds(13);

    @TempDir
    static Path unpacked;

    private final Map<String, String> files = SlowBucket.fullySynced();
    private SlowBucket bucket;

    @BeforeAll
    static void unpack() throws IOException {
        LambdaFunction.unpack(Path.of("target/function.zip"), unpacked);
    }

    @BeforeEach
    void fillTheBucket() throws IOException {
        bucket = new SlowBucket();
        sync("0.5");
    }

    @AfterEach
    void close() {
        bucket.close();
    }

    /** Changes every file. The TIM then gives that interest on 1000 for the day. */
    private void sync(String interest) {
        files.forEach(bucket::put);
        BigDecimal tim = new BigDecimal(interest).movePointRight(2).add(BigDecimal.valueOf(99_900));
        bucket.put("ar-tim.csv", "date,value\n2026-11-18,99900.0000\n2026-11-19," + tim + "\n");
    }

    private LambdaFunction start(Map<String, String> more) throws IOException {
        Map<String, String> settings = bucket.environment();
        settings.putAll(more);
        return new LambdaFunction(unpacked, LambdaFunction.SITE_HANDLER, settings);
    }

    private void assertAnswers(LambdaFunction site, String interest) throws Exception {
        JsonNode result = Calc.parse(site.get(DEBT, Map.of()).body());
        assertThat(result.path("interest").asText()).isEqualTo(interest);
        assertThat(Calc.warnings(result)).isEmpty();
        assertThat(bucket.isIdle())
                .as("no call is left in the air to be frozen")
                .isTrue();
    }

    @Test
    void aSyncOfEveryFileReachesAFunctionThatIsFrozenBetweenRequests() throws Exception {
        try (LambdaFunction site = start(Map.of("REDITO_RATES_REFRESH_SECONDS", "1"))) {
            assertAnswers(site, "0.50");
            assertThat(bucket.takeCalls()).containsOnly("list", "ar-tim.csv");
            sync("0.6");
            site.freezeFor(Duration.ofMillis(1100));
            assertAnswers(site, "0.60");
            sync("0.7");
            site.freezeFor(LONG_FREEZE);
            assertAnswers(site, "0.70");
            JsonNode health =
                    Calc.parse(site.invoke(Files.readString(Path.of("src/test/resources/lambda/wake-up.json")))
                            .body());
            assertThat(health.path("status").asText()).isEqualTo("ok");
            assertThat(site.log()).doesNotContain("last good table");
        }
    }

    @Test
    void aRestoredImageChecksTheBucketAndFetchesOnlyWhatItReads() throws Exception {
        try (LambdaFunction site = start(LambdaFunction.SNAP_START)) {
            site.awaitCheckpoint();
            assertThat(bucket.takeCalls()).containsAll(files.keySet());
            sync("0.6");
            site.restore();
            assertAnswers(site, "0.60");
            assertThat(bucket.takeCalls()).containsExactly("list", "ar-tim.csv");
            assertThat(site.log()).doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void anImageRestoredDuringAnOutageServesItsTablesWithTheWarning() throws Exception {
        try (LambdaFunction site = start(LambdaFunction.SNAP_START)) {
            site.awaitCheckpoint();
            bucket.close();
            site.restore();
            JsonNode result = Calc.parse(site.get(DEBT, Map.of()).body());
            assertThat(result.path("interest").asText()).isEqualTo("0.50");
            assertThat(Calc.warnings(result)).containsExactly("store-unavailable");
        }
    }
}
