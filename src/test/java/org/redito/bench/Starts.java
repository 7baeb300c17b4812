package org.redito.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.bench.Benchmarks.DEBT;
import static org.redito.bench.Benchmarks.DEBT_TOTAL;
import static org.redito.bench.Benchmarks.median;
import static org.redito.bench.Benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.redito.testing.LambdaFunction;
import org.redito.testing.SlowBucket;

/** How long function.zip takes to its first answer, from nothing and from SnapStart's restore hook. */
final class Starts {
    private static final int COLD_STARTS = 9;
    private static final int RESTORES = 3;

    private Starts() {}

    static void cold() throws Exception {
        Path redito = unpacked(Path.of("target"));
        Path empty = unpacked(Benchmarks.EMPTY);
        List<Double> floor = new ArrayList<>();
        List<Double> onBundle = new ArrayList<>();
        List<Double> onBucket = new ArrayList<>();
        try (SlowBucket bucket = new SlowBucket()) {
            SlowBucket.fullySynced().forEach(bucket::put);
            for (int start = 0; start < COLD_STARTS; start++) {
                floor.add(secondsFromNothing(empty, Map.of(), "/empty", "ok"));
                onBundle.add(secondsFromNothing(redito, Map.of(), DEBT, DEBT_TOTAL));
                onBucket.add(secondsFromNothing(redito, bucket.environment(), DEBT, DEBT_TOTAL));
            }
        }
        reportSeconds("cold start", median(onBundle), "empty", median(floor), 1.3);
        reportSeconds("cold start on a full bucket", median(onBucket), "on the bundle", median(onBundle), 1.5);
        double megabytes = Files.size(Path.of("target/function.zip")) / 1e6;
        report("function.zip: %.1f MB (under 50)".formatted(megabytes), megabytes < 50);
    }

    /** Every file changes while the image waits, as all do within a day. */
    static void restore() throws Exception {
        Path redito = unpacked(Path.of("target"));
        Map<String, String> files = SlowBucket.fullySynced();
        List<Double> times = new ArrayList<>();
        try (SlowBucket bucket = new SlowBucket()) {
            files.forEach(bucket::put);
            Map<String, String> settings = bucket.environment();
            settings.putAll(LambdaFunction.SNAP_START);
            for (int restore = 0; restore < RESTORES; restore++) {
                try (LambdaFunction lambda = new LambdaFunction(redito, LambdaFunction.SITE_HANDLER, settings)) {
                    lambda.awaitCheckpoint();
                    files.forEach(bucket::put);
                    long start = System.nanoTime();
                    lambda.restore();
                    times.add(secondsToAnswer(start, lambda, DEBT, DEBT_TOTAL));
                }
            }
        }
        reportSeconds(
                "restore hook to first answer",
                median(times),
                "a round trip",
                SlowBucket.ROUND_TRIP.toMillis() / 1e3,
                5);
    }

    private static Path unpacked(Path build) throws IOException {
        return LambdaFunction.unpack(
                build.resolve("function.zip"),
                Files.createTempDirectory(Path.of("target").toAbsolutePath(), "function"));
    }

    private static double secondsFromNothing(Path function, Map<String, String> settings, String url, String expected)
            throws Exception {
        long start = System.nanoTime();
        try (LambdaFunction lambda = new LambdaFunction(function, LambdaFunction.SITE_HANDLER, settings)) {
            return secondsToAnswer(start, lambda, url, expected);
        }
    }

    private static double secondsToAnswer(long start, LambdaFunction lambda, String url, String expected)
            throws Exception {
        String answer = lambda.get(url, Map.of()).text();
        double seconds = (System.nanoTime() - start) / 1e9;
        assertThat(answer).contains(expected).doesNotContain("store-unavailable");
        return seconds;
    }

    private static void reportSeconds(String what, double seconds, String other, double otherSeconds, double most) {
        double ratio = seconds / otherSeconds;
        report(
                "%s: %.2f s, %s %.2f s, ratio %.2f (at most %s)"
                        .formatted(what, seconds, other, otherSeconds, ratio, most),
                ratio <= most);
    }
}
