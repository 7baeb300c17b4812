package org.redito;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redito.testing.Calc;
import org.redito.testing.Child;
import org.redito.testing.S3Server;
import org.redito.testing.Server;

/** Sixty seconds of requests on loopback, while tables are replaced and then S3 is stopped. */
class LoadIT {
    private static final int SECONDS = 60;
    private static final int CLIENTS = 4;
    private static final int MOST_REQUESTS_EACH = 200_000;

    /** Each version of the table gives its own interest, and a mix of two versions would give neither. */
    private static String table(int version) {
        return "date,value\n2020-01-01," + (100 * version) + ".0000\n2020-12-31,"
                + ((100 + 100 * version) * (100 + version) / 100 - 100) + ".0000\n";
    }

    @Test
    void noAnswerIsWrongOrFails() throws Exception {
        try (S3Server s3 = new S3Server()) {
            s3.put("ar-pasiva-justicia.csv", table(1));
            try (Server server = new Server(s3.environment())) {
                Child.eventually(
                        "the store",
                        () -> server.json("/api/v1/health")
                                .path("status")
                                .asText()
                                .equals("ok"));
                long end = System.nanoTime() + Duration.ofSeconds(SECONDS).toNanos();
                Set<Integer> versionsSeen = ConcurrentHashMap.newKeySet();
                ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
                List<Future<Integer>> answers = IntStream.range(0, CLIENTS)
                        .mapToObj(client -> clients.submit(() -> ask(server, end, versionsSeen)))
                        .toList();
                clients.shutdown();
                for (int version = 2; version <= 20; version++) {
                    Thread.sleep(2000);
                    s3.put("ar-pasiva-justicia.csv", table(version));
                }
                s3.kill();
                int total = 0;
                for (Future<Integer> answered : answers) {
                    total += answered.get();
                }
                System.out.println(total + " right answers, from " + versionsSeen.size() + " versions of the table");
                assertThat(versionsSeen).hasSizeGreaterThan(2);
                Child.eventually(
                        "the outage to show",
                        () -> server.json("/api/v1/health")
                                .path("store")
                                .asText()
                                .equals("unreachable"));
            }
        }
    }

    private static int ask(Server server, long end, Set<Integer> versionsSeen) throws Exception {
        int requests = 0;
        for (int latest = 1; requests < MOST_REQUESTS_EACH && System.nanoTime() < end; requests += 2) {
            JsonNode changing =
                    server.json("/api/v1/ar/debt?rateType=pasiva-justicia&amount=100&from=2020-01-02&to=2020-12-31");
            int version = Calc.decimal(changing, "interest").intValueExact();
            assertThat(changing.at("/sources/0/value").asText()).isEqualTo(100 * version + ".0000");
            assertThat(version).as("a table never goes back").isGreaterThanOrEqualTo(latest);
            latest = version;
            versionsSeen.add(version);
            assertThat(server.json("/api/v1/ar/debt?amount=1000000&from=2026-01-01&to=2026-06-30")
                            .path("total")
                            .asText())
                    .isEqualTo("1189692.30");
        }
        return requests;
    }
}
