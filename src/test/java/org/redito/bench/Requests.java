package org.redito.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.redito.testing.Figures.date;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redito.testing.Calc;
import org.redito.testing.LambdaFunction;
import org.redito.testing.LargeCases;
import org.redito.testing.Multipart;
import org.redito.testing.Server;

/** Whole requests to a warm server, or to function.zip, in a 256 MB heap. */
final class Requests {
    private static final String SETTLEMENT = "/api/v1/ar/settlement";
    private static final String JSON = "application/json";

    /** Java is still compiling during the first three or so requests of a kind, and with nine those cannot be the median. */
    private static final int COSTLY_TRIES = 9;

    private Requests() {}

    private interface Sender {
        int statusOf(Request request) throws Exception;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Request(String name, int status, String path, String mediaType, byte[]... body) {}

    static void scaling() throws Exception {
        try (Server server = new Server(Map.of())) {
            compare(
                    server,
                    new Request("2,000 debts and 500 payments", 200, SETTLEMENT, JSON, rents(2000, 500)),
                    new Request("200 and 50", 200, SETTLEMENT, JSON, rents(200, 50)));
            compare(
                    server,
                    new Request(
                            "2,000 debts and 2,000 stretches",
                            200,
                            SETTLEMENT,
                            JSON,
                            withStretches(rents(2000, 0), 2000)),
                    new Request("200 and 200", 200, SETTLEMENT, JSON, withStretches(rents(200, 0), 200)));
        }
    }

    private static void compare(Server server, Request large, Request tenth) throws Exception {
        millis(to(server), large, 60);
        double tenthTime = millis(to(server), tenth, 101);
        double largeTime = millis(to(server), large, 31);
        Benchmarks.report(
                "%s: %.1f ms, %s: %.1f ms, ratio %.1f (at most 15)"
                        .formatted(large.name(), largeTime, tenth.name(), tenthTime, largeTime / tenthTime),
                largeTime / tenthTime <= 15);
    }

    private static byte[] rents(int debts, int payments) {
        return LargeCases.json(debts, payments, "250000.55", "Alquiler");
    }

    /** A stretch starts the day after each debt. No two share a rate, and each rate needs a root of its own. */
    private static byte[] withStretches(byte[] settlement, int stretches) {
        ObjectNode body = (ObjectNode) Calc.parse(settlement);
        for (int i = 0; i < stretches; i++) {
            body.withArrayProperty("stretches")
                    .addObject()
                    .put(
                            "from",
                            date(body.at("/debts/" + i + "/from").asText())
                                    .plusDays(1)
                                    .toString())
                    .put("rate", BigDecimal.valueOf(100_000 + i, 4))
                    .put("rateBasis", "annual-effective");
        }
        return body.toString().getBytes(UTF_8);
    }

    static void costliest() throws Exception {
        try (Server server = new Server(Map.of())) {
            costliest("", to(server), 1000);
        }
    }

    /** The function has only Java's quick compiler, so it is slower than a warm server. Its limit guards against regression, and is twice its slowest download. */
    static void costliestOnLambda() throws Exception {
        try (LambdaFunction function =
                new LambdaFunction(Starts.unpacked(Path.of("target")), LambdaFunction.SITE_HANDLER, Map.of())) {
            costliest("function.zip, ", to(function), 3000);
        }
    }

    private static void costliest(String where, Sender sender, int mostMillis) throws Exception {
        for (Request request : costliestRequests()) {
            double first = millis(sender, request, 1);
            double warm = millis(sender, request, COSTLY_TRIES);
            Benchmarks.report(
                    "%s%s: %.0f ms (under %d); the first took %.0f"
                            .formatted(where, request.name(), warm, mostMillis, first),
                    warm < mostMillis);
        }
    }

    private static List<Request> costliestRequests() throws IOException {
        List<Request> requests = new ArrayList<>();
        for (String format : List.of("json", "csv", "xlsx", "pdf")) {
            requests.add(new Request(
                    "largest settlement, " + format,
                    200,
                    SETTLEMENT + "?format=" + format,
                    JSON,
                    LargeCases.largest()));
            requests.add(new Request(
                    "the same with 5,000 stretches, " + format,
                    200,
                    SETTLEMENT + "?format=" + format,
                    JSON,
                    withStretches(LargeCases.largest(), 5000)));
            requests.add(new Request(
                    "as many rows under every term, " + format,
                    200,
                    SETTLEMENT + "?format=" + format,
                    JSON,
                    LargeCases.withEveryTerm(format.equals("json") ? 0 : 5000)));
        }
        String flows = IntStream.range(0, 200)
                .mapToObj(i -> "{\"time\":" + i + ".5,\"amount\":" + (i % 2 == 0 ? -100 - i : 101 + i) + "}")
                .collect(Collectors.joining(","));
        requests.addAll(List.of(
                new Request(
                        "largest settlement, uploaded to the form",
                        200,
                        "/ar/liquidacion",
                        Multipart.MEDIA_TYPE,
                        LargeCases.largestUpload("to=30/06/2026").bytes()),
                upload("2 MB of CSV", 413, "a;1/1/2020;1\n".repeat(160_000).getBytes(UTF_8)),
                upload(
                        "2 MB of near-dates",
                        422,
                        ("1 de 1 de 1 de 1 de 1 de 1 de 1 de 1 de 1;".repeat(9) + "\n")
                                .repeat(5000)
                                .getBytes(UTF_8)),
                upload(
                        "2 MB of nested HTML",
                        422,
                        "<table><tr><td>".repeat(60_000).getBytes(UTF_8)),
                upload("a workbook of 149,000 cells", 413, fullWorkbook()),
                new Request(
                        "29,000 pasted values",
                        413,
                        "/api/v1/ar/debt",
                        JSON,
                        ("{\"pastedValues\":[{\"series\":\"ar-tim\",\"text\":\""
                                        + date("1900-01-01")
                                                .datesUntil(date("1980-01-01"))
                                                .map(day -> day.getDayOfMonth() + "/" + day.getMonthValue() + "/"
                                                        + day.getYear() + " 1.234,5\\n")
                                                .collect(Collectors.joining())
                                        + "\"}]}")
                                .getBytes(UTF_8)),
                new Request(
                        "200 flows of alternating sign, for the rate",
                        200,
                        "/api/v1/theory/equation-of-value",
                        JSON,
                        ("{\"flows\":[" + flows + "]}").getBytes(UTF_8)),
                new Request(
                        "200 flows, for an amount",
                        200,
                        "/api/v1/theory/equation-of-value",
                        JSON,
                        ("{\"rate\":9.87,\"flows\":[" + flows.replaceFirst(",\"amount\":-100", "") + "]}")
                                .getBytes(UTF_8)),
                get(
                        "20 years day by day, PDF",
                        200,
                        "/api/v1/mx/coupon-rate?start=2006-06-01&end=2026-11-26&compounding=calendar-days&lookbackDays=60&lockoutDays=60&format=pdf&value.mx-tiie-fondeo.2010-01-04=4.5"),
                get(
                        "74 years of missing fixings, page",
                        200,
                        "/mx/cupon?start=2006-01-02&end=2100-12-31&compounding=calendar-days"),
                get(
                        "600 coupons, PDF",
                        200,
                        "/api/v1/mx/coupon-schedule?start=2006-06-01&maturity=2025-06-01&periodDays=12&compounding=calendar-days&lookbackDays=60&notional=1&format=pdf"),
                get(
                        "600 instalments, PDF",
                        200,
                        "/api/v1/ar/tec-loan?principal=999999999999999&firstInstallmentMonth=2008-03&installments=600&spread=3.123456789012&assumedTec=35&format=pdf"),
                get(
                        "a 50-year note from its price, page",
                        200,
                        "/mx/bono?issue=LF+731228&settlement=2024-01-04&cleanPrice=50"),
                get(
                        "a 50-year CETES equivalent",
                        200,
                        "/api/v1/mx/cetes?settlement=2024-01-04&maturity=2073-12-28&yield=9.123456789012&equivalentDays=3649"),
                get(
                        "an annuity near its largest exponent",
                        200,
                        "/api/v1/theory/annuity?payment=1&payments=99999&rate=-0.04&growth=-0.7&deferral=999")));
        return requests;
    }

    private static byte[] fullWorkbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet("Deudas");
            sheet.value(0, 0, "Fecha");
            sheet.value(0, 1, "Monto");
            IntStream.range(10, 149_000).forEach(cell -> sheet.value(cell / 10, cell % 10, 123456789.123456));
        }
        return out.toByteArray();
    }

    private static Request upload(String name, int status, byte[] file) {
        return new Request(
                "upload of " + name,
                status,
                "/ar/liquidacion",
                Multipart.MEDIA_TYPE,
                Multipart.of("to=30/06/2026").file("file.debts", file).bytes());
    }

    private static Request get(String name, int status, String path) {
        return new Request(name, status, path, "");
    }

    private static Sender to(Server server) {
        return request -> request.body().length == 0
                ? server.get(request.path()).statusCode()
                : server.post(request.path(), request.mediaType(), request.body()[0])
                        .statusCode();
    }

    private static Sender to(LambdaFunction function) {
        return request -> request.body().length == 0
                ? function.get(request.path(), Map.of()).status()
                : function.post(request.path(), request.mediaType(), request.body()[0])
                        .status();
    }

    /** The median of so many tries. */
    private static double millis(Sender sender, Request request, int tries) throws Exception {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < tries; i++) {
            long start = System.nanoTime();
            int status = sender.statusOf(request);
            times.add((System.nanoTime() - start) / 1e6);
            if (status != request.status()) {
                Benchmarks.report(request.name() + " answered " + status + ", not " + request.status(), false);
                break;
            }
        }

        return Benchmarks.median(times);
    }
}
