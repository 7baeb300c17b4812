package org.redito.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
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
        return fetch(request(url).build(), status);
    }

    public static Document send(String path, Multipart form, int status) {
        return fetch(
                request(path)
                        .header("Content-Type", Multipart.MEDIA_TYPE)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(form.bytes()))
                        .build(),
                status);
    }

    private static HttpRequest.Builder request(String url) {
        return HttpRequest.newBuilder(
                URI.create(url.startsWith("http") ? url : "http://localhost:" + RestAssured.port + url));
    }

    private static Document fetch(HttpRequest request, int status) {
        try {
            HttpResponse<String> reply = Server.HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            Document page = Jsoup.parse(reply.body());
            assertThat(reply.statusCode())
                    .as(() -> request.uri() + ": " + page.select("#errors").text())
                    .isEqualTo(status);
            return page;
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
