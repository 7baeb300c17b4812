package org.redito.testing;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Uses the pages of the server under a {@code @QuarkusTest}, as a browser without scripts would. */
public final class Pages {
    private Pages() {}

    public static Document open(String url) {
        return open(url, 200);
    }

    public static Document open(String url, int status) {
        return Jsoup.parse(given().urlEncodingEnabled(false)
                .get(url)
                .then()
                .statusCode(status)
                .extract()
                .asString());
    }

    public static Document send(String path, Multipart form, int status) {
        try {
            HttpResponse<String> reply = Server.HTTP.send(
                    HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + io.restassured.RestAssured.port + path))
                            .header("Content-Type", Multipart.MEDIA_TYPE)
                            .POST(HttpRequest.BodyPublishers.ofByteArray(form.bytes()))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(reply.statusCode())
                    .as(Jsoup.parse(reply.body()).select("#errors").text())
                    .isEqualTo(status);
            return Jsoup.parse(reply.body());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Sends a page's form again as it stands, with some more fields. */
    public static Document resend(Document page, String selector, int status, String... more) {
        FormElement form = (FormElement) page.selectFirst(selector);
        Stream<String> fields = form.formData().stream()
                .filter(field -> !field.key().startsWith("file."))
                .map(field -> field.key() + "=" + field.value());
        return send(
                form.attr("action"),
                Multipart.of(Stream.concat(fields, Arrays.stream(more)).toArray(String[]::new)),
                status);
    }

    public static String figure(Document page) {
        return page.select(".figure").text();
    }

    public static String value(Document page, String name) {
        return page.getElementById(name).val();
    }
}
