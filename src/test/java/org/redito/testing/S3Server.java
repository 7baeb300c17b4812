package org.redito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redito.rates.Settings;
import org.redito.rates.store.Store;

/** S3Proxy on loopback, with an empty bucket. */
public final class S3Server implements AutoCloseable {
    private final Child child;
    private final Path configuration;
    private final String url;

    public S3Server() throws Exception {
        this("s3proxy");
    }

    /** @param tool the folder of its jar, under target/tools */
    public S3Server(String tool) throws Exception {
        int port = Child.freePort();
        url = "http://127.0.0.1:" + port;
        configuration = Files.writeString(
                Files.createTempFile("s3proxy", ".properties"),
                "s3proxy.endpoint=" + url
                        + "\ns3proxy.authorization=none\njclouds.provider=transient\njclouds.identity=test\njclouds.credential=test\n");
        child = new Child(
                Path.of("target/tools", tool),
                Map.of(),
                List.of(
                        Child.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "s3proxy-jar-with-dependencies.jar",
                        "--properties",
                        configuration.toString()));
        child.awaitPort(port);
        send("/rates", "");
    }

    public Map<String, String> environment() {
        return new HashMap<>(Map.of(
                "REDITO_RATES",
                "s3://rates/tables",
                "REDITO_S3_ENDPOINT",
                url,
                "REDITO_S3_ACCESS_KEY",
                "test",
                "REDITO_S3_SECRET_KEY",
                "test",
                "REDITO_RATES_REFRESH_SECONDS",
                "1"));
    }

    public Store store() {
        return Store.at("s3://rates/tables", Settings.of(environment()));
    }

    /** Replaces an object from outside the product. */
    public void put(String name, String content) throws Exception {
        send("/rates/tables/" + name, content);
    }

    private void send(String path, String content) throws Exception {
        HttpRequest put = HttpRequest.newBuilder(URI.create(url + path))
                .header("Content-Type", "text/csv")
                .PUT(HttpRequest.BodyPublishers.ofString(content))
                .build();
        assertThat(Server.HTTP.send(put, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(200);
    }

    public void kill() {
        child.kill();
    }

    @Override
    public void close() throws IOException {
        child.close();
        Files.delete(configuration);
    }
}
