package org.redito.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.bench.Benchmarks.DEBT;
import static org.redito.bench.Benchmarks.DEBT_TOTAL;
import static org.redito.bench.Benchmarks.median;
import static org.redito.bench.Benchmarks.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.redito.testing.LambdaFunction;
import org.redito.testing.LambdaJava;
import org.redito.testing.Multipart;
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
        // This limit guards against regression: it is about a fifth over the ratio in docs/performance.md.
        reportSeconds("cold start on a full bucket", median(onBucket), "on the bundle", median(onBundle), 1.66);
        double megabytes = Files.size(Path.of("target/function.zip")) / 1e6;
        report("function.zip: %.1f MB (under 50)".formatted(megabytes), megabytes < 50);
    }

    /** Each kind of request is the first of a restore of its own. Every file changes while the image waits, as all do within a day. */
    static void restore() throws Exception {
        Path redito = unpacked(Path.of("target"));
        Map<String, String> files = SlowBucket.fullySynced();
        try (SlowBucket bucket = new SlowBucket()) {
            files.forEach(bucket::put);
            Map<String, String> settings = bucket.environment();
            settings.putAll(LambdaFunction.SNAP_START);
            for (FirstRequest first : firstRequests()) {
                List<Double> times = new ArrayList<>();
                List<Double> work = new ArrayList<>();
                for (int restore = 0; restore < RESTORES; restore++) {
                    try (LambdaFunction lambda = new LambdaFunction(redito, LambdaFunction.SITE_HANDLER, settings)) {
                        lambda.awaitCheckpoint();
                        files.forEach(bucket::put);
                        Duration worked = lambda.processorTime();
                        long start = System.nanoTime();
                        lambda.restore();
                        LambdaFunction.Outcome outcome = first.request().sendTo(lambda);
                        times.add((System.nanoTime() - start) / 1e9);
                        work.add((double) lambda.processorTime().minus(worked).toMillis());
                        assertThat(outcome.text()).contains(first.expected());
                        assertThat(lambda.log()).doesNotContain("last good table");
                    }
                }
                reportSeconds(
                        "restore hook to first %s (%.0f ms of processor)".formatted(first.name(), median(work)),
                        median(times),
                        "a round trip",
                        SlowBucket.ROUND_TRIP.toMillis() / 1e3,
                        5);
            }
        }
    }

    private interface Request {
        LambdaFunction.Outcome sendTo(LambdaFunction lambda) throws Exception;
    }

    private record FirstRequest(String name, Request request, String expected) {}

    private static List<FirstRequest> firstRequests() throws IOException {
        String page = "/ar/deuda?amount=1.000.000&from=1%2F1%2F2026&to=30%2F6%2F2026";
        byte[] upload = Multipart.of("to=30/06/2026")
                .file("file.debts", rentsWorkbook())
                .bytes();
        return List.of(
                new FirstRequest("answer", lambda -> lambda.get(DEBT, Map.of()), DEBT_TOTAL),
                new FirstRequest("result page", lambda -> lambda.get(page, Map.of()), "1.189.692,30"),
                new FirstRequest("PDF", lambda -> lambda.get(page + "&format=pdf", Map.of()), "%PDF"),
                new FirstRequest(
                        "XLSX upload",
                        lambda -> lambda.post("/ar/liquidacion", Multipart.MEDIA_TYPE, upload),
                        "2.068.508,25"));
    }

    /** A user's own sheet, and none of Rédito's downloads: the rents of {@link LargeCases#RENTS_FILE}. */
    private static byte[] rentsWorkbook() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "Excel", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Alquileres");
            sheet.value(0, 0, "Concepto");
            sheet.value(0, 1, "Fecha de mora");
            sheet.value(0, 2, "Importe");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, "Alquiler");
                sheet.value(row, 1, LocalDate.of(2024, 2 + row, 10));
                sheet.style(row, 1).format("dd/mm/yyyy").set();
                sheet.value(row, 2, row == 3 ? 310_000 : 250_000);
            }
        }
        return file.toByteArray();
    }

    static Path unpacked(Path build) throws IOException {
        return LambdaFunction.unpack(
                build.resolve("function.zip"),
                Files.createTempDirectory(Path.of("target").toAbsolutePath(), "function"));
    }

    private static double secondsFromNothing(Path function, Map<String, String> settings, String url, String expected)
            throws Exception {
        long start = System.nanoTime();
        try (LambdaFunction lambda = new LambdaFunction(function, LambdaFunction.SITE_HANDLER, settings)) {
            String answer = lambda.get(url, Map.of()).text();
            double seconds = (System.nanoTime() - start) / 1e9;
            assertThat(answer).contains(expected).doesNotContain("store-unavailable");
            return seconds;
        }
    }

    private static void reportSeconds(String what, double seconds, String other, double otherSeconds, double most) {
        double ratio = seconds / otherSeconds;
        report(
                "%s: %.2f s, %s %.2f s, ratio %.2f (at most %s), on Java %d"
                        .formatted(
                                what,
                                seconds,
                                other,
                                otherSeconds,
                                ratio,
                                most,
                                LambdaJava.isInstalled()
                                        ? LambdaJava.VERSION
                                        : Runtime.version().feature()),
                ratio <= most);
    }
}
