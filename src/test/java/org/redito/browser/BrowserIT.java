package org.redito.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.RawInput;
import org.redito.http.Call;
import org.redito.testing.LargeCases;
import org.redito.testing.Outside;
import org.redito.testing.Server;

class BrowserIT {
    private static Playwright playwright;
    private static Browser browser;
    private static Server server;
    private static HttpServer bank;
    private static HttpServer stranger;

    private BrowserContext context;

    @BeforeAll
    static void start() throws Exception {
        Path chromium = Outside.program("chromium", "chromium-browser", "google-chrome");
        bank = demoHost();
        stranger = demoHost();
        server = new Server(Map.of("REDITO_EMBED_ORIGINS", "self," + origin(bank)));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
    }

    @AfterAll
    static void stop() throws IOException {
        if (playwright != null) {
            playwright.close();
            server.close();
            bank.stop(0);
            stranger.stop(0);
        }
    }

    @AfterEach
    void closeThePage() {
        context.close();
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

    private Page phone(boolean scripts, ColorScheme scheme) {
        context = browser.newContext(new Browser.NewContextOptions()
                .setLocale("es")
                .setViewportSize(320, 640)
                .setJavaScriptEnabled(scripts)
                .setColorScheme(scheme));
        return context.newPage();
    }

    private static String figure(Page page) {
        return page.locator(".figure").textContent().replace('\u00a0', ' ');
    }

    private static String complete(Page page, String path, Map<String, String> entries) {
        page.navigate(server.url() + path);
        entries.forEach((name, text) -> {
            if (page.locator("[type=radio][name=" + name + "]").count() > 0) {
                page.check("[name=" + name + "][value=" + text + "]");
            } else {
                page.fill("[name=" + name + "]", text);
            }
        });
        page.click("#calculate");
        return figure(page);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHeadlineCalculations(boolean scripts) {
        Page page = phone(scripts, ColorScheme.LIGHT);
        assertThat(complete(
                        page,
                        "/pe/deuda",
                        Map.of(
                                "amount",
                                "S/. 4 250",
                                "dueDate",
                                "8 de febrero de 2002",
                                "paymentDate",
                                "14/6/05",
                                "rateType",
                                "legal-laboral")))
                .isEqualTo("S/ 4,664.08");
        assertThat(complete(
                        page, "/ar/deuda", Map.of("amount", "$ 1.000.000", "from", "1/1/2026", "to", "30-jun-2026")))
                .isEqualTo("$ 1.189.692,30");
        assertThat(complete(page, "/ar/tec", Map.of("installmentMonth", "Nov-13", "spread", "3,90 %")))
                .isEqualTo("22,08 %");
        assertThat(complete(
                        page,
                        "/mx/cupon",
                        Map.of("start", "11/08/2022", "end", "08/09/2022", "compounding", "calendar-days")))
                .isEqualTo("8.5221 %");
        assertThat(context.cookies()).isEmpty();
    }

    @Test
    void byKeyboardAlone() {
        Page page = phone(true, ColorScheme.LIGHT);
        page.navigate(server.url() + "/pe/deuda");
        for (String[] entry :
                new String[][] {{"amount", "18350"}, {"dueDate", "31/02/1999"}, {"paymentDate", "24/03/2005"}}) {
            for (int tabs = 0; tabs < 20 && !entry[0].equals(page.evaluate("document.activeElement.id")); tabs++) {
                page.keyboard().press("Tab");
            }
            page.keyboard().type(entry[1]);
        }
        page.keyboard().press("Enter");
        page.locator("#errors:focus").waitFor();
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        page.locator("#dueDate:focus").waitFor();
        page.keyboard().press("Control+A");
        page.keyboard().type("15/08/1999\n");
        assertThat(figure(page)).isEqualTo("S/ 25,431.09");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRowIsAddedAndEnterCalculates(boolean scripts) {
        Page page = phone(scripts, ColorScheme.LIGHT);
        page.navigate(server.url() + "/ar/liquidacion");
        page.click("#debts [name=add]");
        page.fill("[name='debts[2].from']", "01/01/2026");
        page.fill("[name='debts[2].amount']", "1.000.000");
        page.fill("#to", "30/06/2026");
        page.press("#to", "Enter");
        assertThat(figure(page)).isEqualTo("$ 1.189.692,30");
    }

    @Test
    void aSpanishExcelFileBecomesAPdf() throws IOException {
        Page page = phone(true, ColorScheme.LIGHT);
        page.navigate(server.url() + "/ar/liquidacion");
        page.setInputFiles("[name='file.debts']", new FilePayload("alquileres.csv", "text/csv", LargeCases.RENTS_FILE));
        page.fill("#to", "30/06/2026");
        page.click("#calculate");
        assertThat(figure(page)).isEqualTo("$ 2.068.508,25");
        page.fill("#heading", "Expediente 7/2026");
        try (com.lowagie.text.pdf.PdfReader pdf = new com.lowagie.text.pdf.PdfReader(Files.readAllBytes(
                page.waitForDownload(() -> page.click("[value=pdf]")).path()))) {
            assertThat(new com.lowagie.text.pdf.parser.PdfTextExtractor(pdf).getTextFromPage(1))
                    .contains("Expediente 7/2026", "2.068.508,25", "Año 2024: marzo", "Mayo – depósito");
        }
    }

    @Test
    void theDemoWorksFromAListedOriginAndItsFrameFollowsItsContent() {
        Page page = phone(true, ColorScheme.LIGHT);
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
        Page page = phone(true, ColorScheme.LIGHT);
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

    @ParameterizedTest
    @EnumSource(
            value = ColorScheme.class,
            names = {"LIGHT", "DARK"})
    void everyStateIsAccessibleAndFitsASmallPhone(ColorScheme scheme) {
        List<String> urls = new ArrayList<>(List.of(
                "/",
                "/tablas",
                "/tablas/pe-tamn",
                "/metodos",
                "/metodos/tim",
                "/api",
                "/integrar?accent=x",
                "/demo.html",
                "/no-such-page",
                "/pe/deuda?amount=18.350&dueDate=x",
                "/pe/deuda?amount=1&dueDate=1/1/2010&paymentDate=1/1/2011&rateType=tamn",
                "/ar/deuda?amount=1&from=1/1/2026&to=1/12/2026&lang=en",
                "/ar/deuda?amount=999999999999999&from=4/6/1993&to=18/11/2026",
                "/embed/mx/cupon?accent=ff0&theme=auto&lock=compounding&compounding=calendar-days"));
        for (Calculator calculator : Calculators.all()) {
            Description description = calculator.description();
            // The colours are the same on every calculator, so the dark theme needs only those with every kind of
            // control.
            if (scheme == ColorScheme.LIGHT || description.route().matches("ar/settlement|mx/bond")) {
                urls.add(description.page());
                urls.add(Call.url(
                        description.page(),
                        RawInput.parametersOf(description.examples().get(0))));
                urls.add(description.page() + "?" + description.fields().get(0).name() + "=x&debts[0].amount=1,000");
            }
        }
        Page page = phone(true, scheme);
        List<String> problems = new ArrayList<>();
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    && !message.text().contains("connect-src")) {
                problems.add(page.url() + ": " + message.text());
            }
        });
        for (String url : urls) {
            page.navigate(server.url() + url);
            // Folded parts count too. The long lists of figures in them would only slow axe down.
            page.evaluate(
                    "() => { document.querySelectorAll('details').forEach((part, i) => part.open ||= i < 9); document.querySelectorAll('tr:nth-child(n+6)').forEach(row => row.remove()); }");
            if ((int) page.evaluate("document.documentElement.scrollWidth") > 320) {
                problems.add(url + " scrolls sideways");
            }
            new AxeBuilder(page)
                    .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                    .setLegacyMode(true)
                    .analyze()
                    .getViolations()
                    .forEach(rule -> problems.add(url + ": " + rule.getId() + " at "
                            + rule.getNodes().get(0).getHtml()));
        }
        assertThat(problems).isEmpty();
    }
}
