package org.redito.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.rates.Bundle;
import org.redito.rates.Catalogue;
import org.redito.rates.Frequency;
import org.redito.rates.SeriesInfo;

/** A stand-in for S3 on loopback that lists and serves files, and takes as long over each call as S3 does. */
public final class SlowBucket implements AutoCloseable {
    public static final Duration ROUND_TRIP = Duration.ofMillis(100);
    private static final String PREFIX = "tables/";
    private static final LocalDate LAST_DAY = LocalDate.of(2026, 11, 27);

    private final Map<String, byte[]> files = new ConcurrentSkipListMap<>();
    private final Map<String, String> tags = new ConcurrentHashMap<>();
    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public SlowBucket() throws IOException {
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    /**
     * Files of the size that a full sync leaves: each synced series on every date since it began. Where the bundle has
     * no value, the figure is invented.
     */
    public static Map<String, String> fullySynced() {
        Map<String, String> files = new TreeMap<>();
        for (SeriesInfo info :
                Catalogue.all().stream().filter(SeriesInfo::isSynced).toList()) {
            Series bundled = Bundle.TABLES.series(info.id());
            boolean monthly = info.frequency() == Frequency.MONTHLY;
            StringBuilder text = new StringBuilder("date,value\n");
            info.since()
                    .datesUntil(LAST_DAY, monthly ? Period.ofMonths(1) : Period.ofDays(1))
                    .forEach(date -> text.append(date)
                            .append(',')
                            .append(bundled.on(date)
                                    .map(Source::value)
                                    .orElseGet(() -> BigDecimal.valueOf(100_000 + date.toEpochDay(), 5))
                                    .toPlainString())
                            .append('\n'));
            files.put(info.id() + ".csv", text.toString());
        }
        return files;
    }

    public Map<String, String> environment() {
        return new HashMap<>(Map.of(
                "REDITO_RATES", "s3://rates/" + PREFIX,
                "REDITO_S3_ENDPOINT", "http://127.0.0.1:" + server.getAddress().getPort(),
                "AWS_REGION", "us-east-1",
                "AWS_ACCESS_KEY_ID", "test",
                "AWS_SECRET_ACCESS_KEY", "test"));
    }

    /** Gives the file a new ETag, whatever its content. */
    public void put(String name, String content) {
        files.put(name, content.getBytes(UTF_8));
        tags.put(name, UUID.randomUUID().toString());
    }

    /** The calls since this was last asked: "list", or a file's name. */
    public List<String> takeCalls() {
        List<String> taken = List.copyOf(calls);
        calls.clear();
        return taken;
    }

    public boolean isIdle() {
        return unanswered.get() == 0;
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String name = path.contains(PREFIX) ? path.substring(path.lastIndexOf('/') + 1) : "list";
        calls.add(name);
        unanswered.incrementAndGet();
        try (exchange) {
            Thread.sleep(ROUND_TRIP.toMillis());
            unanswered.decrementAndGet();
            byte[] body = name.equals("list") ? listing() : files.get(name);
            byte[] sent = body == null ? "<Error><Code>NoSuchKey</Code></Error>".getBytes(UTF_8) : body;
            exchange.sendResponseHeaders(body == null ? 404 : 200, sent.length);
            exchange.getResponseBody().write(sent);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private byte[] listing() {
        return files.keySet().stream()
                .map(name -> "<Contents><Key>" + PREFIX + name + "</Key><ETag>" + tags.get(name)
                        + "</ETag><LastModified>2026-11-27T00:00:00.000Z</LastModified></Contents>")
                .collect(Collectors.joining(
                        "", "<ListBucketResult><IsTruncated>false</IsTruncated>", "</ListBucketResult>"))
                .getBytes(UTF_8);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
