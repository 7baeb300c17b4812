package org.redito.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redito.testing.Child;
import org.redito.testing.LambdaFunction;
import org.redito.testing.Server;

/** What {@code bench/run} measures. Each figure is a ratio within one run, or a time against a fixed limit. */
public final class Benchmarks {
    private static final String DEBT = "/api/v1/ar/debt?amount=1000000&from=2026-01-01&to=2026-06-30";
    private static final Path EMPTY = Path.of("bench/empty/target").toAbsolutePath();
    private static final int COLD_STARTS = 15;
    private static final int ROUNDS = 5;

    private static boolean missed;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String name : arguments.length > 0
                ? List.of(arguments)
                : List.of("cold-start", "throughput", "strata", "scaling", "costliest")) {
            switch (name) {
                case "cold-start" -> coldStart();
                case "throughput" -> throughput();
                case "strata" -> BesideStrata.run();
                case "scaling" -> Requests.scaling();
                case "costliest" -> Requests.costliest();
                default -> throw new IllegalArgumentException("No benchmark is called " + name);
            }
        }
        System.exit(missed ? 1 : 0);
    }

    static void report(String line, boolean met) {
        missed |= !met;
        System.out.println((met ? "ok      " : "MISSED  ") + line);
    }

    static double median(List<Double> figures) {
        return figures.stream().sorted().toList().get(figures.size() / 2);
    }

    private static void coldStart() throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "cold-start");
        Path redito = LambdaFunction.unpack(Path.of("target/function.zip"), folder.resolve("redito"));
        Path empty = LambdaFunction.unpack(EMPTY.resolve("function.zip"), folder.resolve("empty"));
        List<Double> ours = new ArrayList<>();
        List<Double> floor = new ArrayList<>();
        for (int start = 0; start < COLD_STARTS; start++) {
            floor.add(secondsToFirstAnswer(empty, "/empty", "ok"));
            ours.add(secondsToFirstAnswer(redito, DEBT, "1189692.30"));
        }
        double ratio = median(ours) / median(floor);
        report(
                "cold start: %.2f s, empty %.2f s, ratio %.2f (at most 1.3)"
                        .formatted(median(ours), median(floor), ratio),
                ratio <= 1.3);
        double megabytes = Files.size(Path.of("target/function.zip")) / 1e6;
        report("function.zip: %.1f MB (under 50)".formatted(megabytes), megabytes < 50);
    }

    private static double secondsToFirstAnswer(Path function, String url, String expected) throws Exception {
        long start = System.nanoTime();
        try (LambdaFunction lambda = new LambdaFunction(function, LambdaFunction.SITE_HANDLER, Map.of())) {
            String answer = lambda.get(url, Map.of()).text();
            double seconds = (System.nanoTime() - start) / 1e9;
            assertThat(answer).contains(expected);
            return seconds;
        }
    }

    private static void throughput() throws Exception {
        try (Server redito = new Server(Map.of());
                Server empty = new Server(EMPTY.resolve("quarkus-app/quarkus-run.jar"), Map.of())) {
            requestsPerSecond(empty.url() + "/empty", 30);
            requestsPerSecond(redito.url() + DEBT, 30);
            List<Double> ours = new ArrayList<>();
            List<Double> floor = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                floor.add(requestsPerSecond(empty.url() + "/empty", 5));
                ours.add(requestsPerSecond(redito.url() + DEBT, 5));
            }
            double ratio = median(ours) / median(floor);
            report(
                    "throughput: %.0f a second, empty %.0f, ratio %.2f (at least 0.6)"
                            .formatted(median(ours), median(floor), ratio),
                    ratio >= 0.6);
        }
    }

    private static double requestsPerSecond(String url, int seconds) throws Exception {
        try (Child wrk = new Child(Path.of("."), Map.of(), List.of("wrk", "-t1", "-c32", "-d" + seconds + "s", url))) {
            assertThat(wrk.exitCode()).isZero();
            assertThat(wrk.output()).doesNotContain("Non-2xx", "Socket errors");
            return Double.parseDouble(wrk.output().replaceFirst("(?s).*Requests/sec: +([\\d.]+).*", "$1"));
        }
    }
}
