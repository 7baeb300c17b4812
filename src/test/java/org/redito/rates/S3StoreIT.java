package org.redito.rates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.redito.rates.store.Store;
import org.redito.testing.Calc;
import org.redito.testing.Child;
import org.redito.testing.S3Server;
import org.redito.testing.Server;

class S3StoreIT {
    private static final String TIM = "date,value\n2026-11-19,173400.1234\n2026-11-20,173558.3235\n";
    private static final String DEBT = "/api/v1/ar/debt?amount=1000&from=2026-11-19&to=2026-11-20";

    @Test
    void theServerFollowsTheBucketAndOutlivesIt() throws Exception {
        try (S3Server s3 = new S3Server();
                Server server = new Server(s3.environment())) {
            assertThat(server.json(DEBT).path("code").asText()).isEqualTo("not-published");
            s3.put("ar-tim.csv", TIM);
            Child.eventually("the update", () -> server.get(DEBT).statusCode() == 200);
            // 1000 × (173658.3235 / 173384.9386 − 1)
            assertThat(server.json(DEBT).path("interest").asText()).isEqualTo("1.58");
            assertThat(server.json("/api/v1/health").path("status").asText()).isEqualTo("ok");

            s3.put("ar-tim.csv", TIM.substring(0, TIM.length() - 8));
            awaitWarning(server, "table-broken");
            assertThat(server.json("/api/v1/health").at("/brokenFiles/0/file").asText())
                    .isEqualTo("ar-tim.csv");

            s3.kill();
            awaitWarning(server, "store-unavailable");
            assertThat(server.json("/api/v1/health").path("store").asText()).isEqualTo("unreachable");
        }
    }

    private static void awaitWarning(Server server, String code) throws Exception {
        Child.eventually(code, () -> {
            JsonNode result = server.json(DEBT);
            assertThat(result.path("interest").asText()).isEqualTo("1.58");
            return Calc.warnings(result).contains(code);
        });
    }

    @Test
    void aStoreThatNeverAnswersLeavesTheBundleServing() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                Server server = new Server(Map.of(
                        "REDITO_RATES",
                        "s3://rates",
                        "REDITO_S3_ENDPOINT",
                        "http://127.0.0.1:" + silent.getLocalPort(),
                        "REDITO_S3_ACCESS_KEY",
                        "test",
                        "REDITO_S3_SECRET_KEY",
                        "test"))) {
            JsonNode result = server.json("/api/v1/ar/debt?amount=1000000&from=2026-01-01&to=2026-06-30");
            assertThat(result.path("interest").asText()).isEqualTo("189692.30");
            assertThat(Calc.warnings(result)).containsExactly("store-unavailable");
        }
    }

    @Test
    void aWriterThatIsOvertakenStartsAgain() throws Exception {
        try (S3Server s3 = new S3Server()) {
            Store store = s3.store();
            // The first round races to create the object, the second to replace it.
            for (String round : List.of("1", "2")) {
                AtomicInteger tries = new AtomicInteger();
                store.update("file", content -> {
                    if (tries.incrementAndGet() == 1) {
                        append(s3.store(), "b" + round, () -> {});
                    }
                    return appended(content, "a" + round);
                });
                assertThat(tries).hasValue(2);
            }
            assertThat(new String(store.read("file").orElseThrow(), UTF_8)).isEqualTo("b1a1b2a2");
        }
    }

    @Test
    void twoWritersLoseNothingEvenWhereConditionsAreIgnored() throws Exception {
        try (S3Server s3 = new S3Server("s3proxy-unconditional")) {
            CountDownLatch bothHaveRead = new CountDownLatch(2);
            Stream.of("a", "b")
                    .map(mark -> CompletableFuture.runAsync(
                            () -> append(s3.store(), mark, () -> {
                                bothHaveRead.countDown();
                                org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> bothHaveRead.await());
                            }),
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(new String(s3.store().read("file").orElseThrow(), UTF_8)).isIn("ab", "ba");
            assertThat(s3.store().versions()).containsOnlyKeys("file");
        }
    }

    private static void append(Store store, String mark, Runnable afterReading) {
        try {
            store.update("file", content -> {
                afterReading.run();
                return appended(content, mark);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<byte[]> appended(Optional<byte[]> content, String mark) {
        String text = content.map(bytes -> new String(bytes, UTF_8)).orElse("");
        return text.contains(mark) ? Optional.empty() : Optional.of((text + mark).getBytes(UTF_8));
    }
}
