package org.redito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redito.testing.Child;
import org.redito.testing.Server;
import org.redito.testing.SlowBucket;

/** Requests a second under wrk: the JSON route beside an empty endpoint, and pages beside the JSON route. */
final class Throughput {
    private static final int ROUNDS = 5;
    private static final int SECONDS_A_ROUND = 3;
    private static final int SECONDS_OF_WARM_UP = 13;
    // Both limits guard against regression: each is a fifth short of the lowest ratio that was measured.
    private static final double LEAST_FOR_JSON = 0.45;
    private static final double LEAST_FOR_A_PAGE = 0.06;

    private Throughput() {}

    /** One URL, and what it has reached in each round. */
    private record Load(String name, String url, List<Double> rates) {
        Load(String name, String url) {
            this(name, url, new ArrayList<>());
        }
    }

    static void run() throws Exception {
        Path store = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "rates");
        for (Map.Entry<String, String> file : SlowBucket.fullySynced().entrySet()) {
            Files.writeString(store.resolve(file.getKey()), file.getValue());
        }
        try (Server redito = new Server(Map.of("REDITO_RATES", store.toString()));
                Server emptyServer = new Server(Benchmarks.EMPTY.resolve("quarkus-app/quarkus-run.jar"), Map.of())) {
            Load empty = new Load("the empty endpoint", emptyServer.url() + "/empty");
            Load json = new Load("ar/debt as JSON, with a folder store", redito.url() + Benchmarks.DEBT);
            String page = "/ar/deuda?amount=1000000&to=30/06/2026&from=";
            assertThat(new String(redito.get(page + "01/01/2026").body(), UTF_8))
                    .contains("1.189.692,30");
            Load month = new Load("its result page for a month", redito.url() + page + "01/06/2026");
            Load years = new Load("its result page for 22 years", redito.url() + page + "01/07/2004");
            measureInTurn(List.of(month, years, json, empty));
            report(json, empty, LEAST_FOR_JSON);
            report(month, json, LEAST_FOR_A_PAGE);
            report(years, json, LEAST_FOR_A_PAGE);
        }
    }

    private static void measureInTurn(List<Load> loads) throws Exception {
        // Twice over, because each load undoes some of what was compiled for the others. One connection leaves a
        // processor free for the compiler; on a saturated machine pages stay at a quarter of their speed.
        for (int pass = 0; pass < 2; pass++) {
            for (Load load : loads) {
                requestsPerSecond(load.url(), 1, SECONDS_OF_WARM_UP);
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (Load load : loads) {
                load.rates().add(requestsPerSecond(load.url(), 32, SECONDS_A_ROUND));
            }
        }
    }

    private static void report(Load load, Load beside, double least) {
        double rate = Benchmarks.median(load.rates());
        double other = Benchmarks.median(beside.rates());
        Benchmarks.report(
                "%s: %.0f a second, %s %.0f, ratio %.3f (at least %s)"
                        .formatted(load.name(), rate, beside.name(), other, rate / other, least),
                rate / other >= least);
    }

    private static double requestsPerSecond(String url, int connections, int seconds) throws Exception {
        try (Child wrk = new Child(
                Path.of("."), Map.of(), List.of("wrk", "-t1", "-c" + connections, "-d" + seconds + "s", url))) {
            assertThat(wrk.exitCode()).isZero();
            assertThat(wrk.output()).doesNotContain("Non-2xx", "Socket errors");
            return Double.parseDouble(wrk.output().replaceFirst("(?s).*Requests/sec: +([\\d.]+).*", "$1"));
        }
    }
}
