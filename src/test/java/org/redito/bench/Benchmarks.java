package org.redito.bench;

import java.nio.file.Path;
import java.util.List;

/** What {@code bench/run} measures. Each figure is a ratio within one run, or a time against a fixed limit. */
public final class Benchmarks {
    static final String DEBT = "/api/v1/ar/debt?amount=1000000&from=2026-01-01&to=2026-06-30";
    static final String DEBT_TOTAL = "1189692.30";
    static final Path EMPTY = Path.of("bench/empty/target").toAbsolutePath();

    private static boolean missed;

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String name : arguments.length > 0
                ? List.of(arguments)
                : List.of(
                        "cold-start",
                        "restore",
                        "throughput",
                        "strata",
                        "scaling",
                        "costliest",
                        "costliest-lambda",
                        "paint",
                        "live-update")) {
            switch (name) {
                case "cold-start" -> Starts.cold();
                case "restore" -> Starts.restore();
                case "throughput" -> Throughput.run();
                case "strata" -> BesideStrata.run();
                case "scaling" -> Requests.scaling();
                case "costliest" -> Requests.costliest();
                case "costliest-lambda" -> Requests.costliestOnLambda();
                case "paint" -> Paint.run();
                case "live-update" -> LiveUpdates.run();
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
}
