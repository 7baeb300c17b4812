package org.redito.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.redito.testing.Chromium;
import org.redito.testing.Server;

class EmbedIT {
    private static Chromium chromium;
    private static Server server;
    private static HttpServer bank;
    private static HttpServer stranger;

    @BeforeAll
    static void start() throws Exception {
        chromium = new Chromium();
        bank = demoHost();
        stranger = demoHost();
        server = new Server(Map.of("REDITO_EMBED_ORIGINS", "self," + origin(bank)));
    }

    @AfterAll
    static void stop() throws IOException {
        if (chromium != null) {
            chromium.close();
            server.close();
            bank.stop(0);
            stranger.stop(0);
        }
    }

    /** The demo page on an origin of its own, loading the embed from the server. */
    private static HttpServer demoHost() throws IOException {
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            byte[] page = Files.readString(Path.of("web/demo.html"))
                    .replace("=\"/", "=\"" + server.url() + "/")
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write(page);
            }
        });
        host.start();
        return host;
    }

    private static String origin(HttpServer host) {
        return "http://localhost:" + host.getAddress().getPort();
    }

    @Test
    void theDemoWorksFromAListedOriginAndItsFrameFollowsItsContent() {
        Page page = chromium.phone(true, ColorScheme.LIGHT);
        page.navigate(origin(bank));
        FrameLocator frame = page.frameLocator("iframe[title='Tasa de su cuota']");
        assertThat(frame.locator("#spread").isEditable()).isFalse();
        Runnable awaitFit = () -> page.waitForFunction(
                "height => Math.abs(document.querySelector('iframe').offsetHeight - height) <= 1",
                frame.locator("html").evaluate("html => html.getBoundingClientRect().height"));
        awaitFit.run();
        double formHeight = page.locator("iframe").boundingBox().height;
        frame.locator("#installmentMonth").fill("noviembre 2013");
        frame.locator("#calculate").click();
        assertThat(frame.locator(".figure").textContent()).startsWith("22,08");
        page.frames().get(1).waitForLoadState();
        awaitFit.run();
        assertThat(page.locator("iframe").boundingBox().height).isGreaterThan(formHeight + 300);
        assertThat(frame.locator("#calculate").evaluate("button => getComputedStyle(button).backgroundColor"))
                .isEqualTo("rgb(122, 31, 61)");
        page.evaluate("() => new Promise(done => { addEventListener('message', done); postMessage(5, '*'); })");
        assertThat(page.locator("iframe").boundingBox().height)
                .as("a message from elsewhere is ignored")
                .isGreaterThan(formHeight);
    }

    @Test
    void anUnlistedOriginIsToldWhyAndStillRefused() {
        Page page = chromium.phone(true, ColorScheme.LIGHT);
        page.navigate(origin(stranger));
        assertThat(page.locator("iframe")
                        .first()
                        .contentFrame()
                        .locator(".lead")
                        .textContent())
                .contains(origin(stranger), "REDITO_EMBED_ORIGINS");
        page.waitForConsoleMessage(
                new Page.WaitForConsoleMessageOptions()
                        .setPredicate(message -> message.text().contains("frame-ancestors")),
                () -> page.evaluate(
                        "src => document.querySelector('iframe').src = src",
                        server.url() + "/embed/ar/tec?embedder=" + origin(bank)));
        assertThat(page.locator("iframe")
                        .first()
                        .contentFrame()
                        .locator("#calculator")
                        .count())
                .isZero();
    }
}
