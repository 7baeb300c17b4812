package org.redito.http;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculator;
import org.redito.rates.Settings;
import org.redito.testing.LargeCases;
import org.redito.testing.Multipart;
import org.redito.testing.Server;

@QuarkusTest
class PagesTest {

    /** 03:00 UTC is already the 20th in Buenos Aires, and still the 19th in Lima and Mexico City. */
    @Singleton
    static class FixedClock {
        @jakarta.enterprise.inject.Produces
        @Singleton
        Clock clock() {
            return Clock.fixed(Instant.parse("2026-12-20T03:00:00Z"), ZoneOffset.UTC);
        }
    }

    @Inject
    Priming priming;

    private static Document open(String url) {
        return open(url, 200);
    }

    private static Document open(String url, int status) {
        return Jsoup.parse(given().urlEncodingEnabled(false)
                .get(url)
                .then()
                .statusCode(status)
                .extract()
                .asString());
    }

    private static Document send(String path, Multipart form, int status) {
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
    private static Document resend(Document page, String selector, int status, String... more) {
        FormElement form = (FormElement) page.selectFirst(selector);
        Stream<String> fields = form.formData().stream()
                .filter(field -> !field.key().startsWith("file."))
                .map(field -> field.key() + "=" + field.value());
        return send(
                form.attr("action"),
                Multipart.of(Stream.concat(fields, Arrays.stream(more)).toArray(String[]::new)),
                status);
    }

    private static String figure(Document page) {
        return page.select(".figure").text();
    }

    private static String value(Document page, String name) {
        return page.getElementById(name).val();
    }

    @ParameterizedTest
    @ValueSource(strings = {"es", "en"})
    void everyLinkLeadsSomewhereAndEveryResultIsItsOwnLink(String language) {
        Deque<String> waiting = new ArrayDeque<>(List.of("/?lang=" + language));
        Set<String> seen = new HashSet<>(waiting);
        Set<String> results = new HashSet<>();
        while (!waiting.isEmpty()) {
            String url = waiting.remove();
            Document page = open(url);
            if (!page.select("#share").isEmpty()) {
                results.add(url.substring(0, url.indexOf('?')));
                assertThat(open(page.selectFirst("#share").attr("href"))
                                .select("#result")
                                .text())
                        .isEqualTo(page.select("#result").text());
                assertThat(resend(page, "#calculator", 200).select("#result").text())
                        .isEqualTo(page.select("#result").text());
                assertThat(resend(page, ".panel form", 200).select("#result").text())
                        .isEqualTo(page.select("#result").text());
                assertThat(open("/embed" + url).select("header, nav")).isEmpty();
            }
            assertThat(page.select("[style], style, script:not([src])"))
                    .as("the policy forbids these")
                    .isEmpty();
            page.select("a[href^=/]:not([hreflang])").eachAttr("href").stream()
                    .filter(seen::add)
                    .forEach(waiting::add);
        }
        assertThat(results).hasSameSizeAs(Calculators.all());
    }

    @Test
    void todayIsEachCountrysOwn() {
        assertThat(value(open("/pe/deuda"), "paymentDate")).isEqualTo("19/12/2026");
        assertThat(value(open("/ar/deuda"), "to")).isEqualTo("20/12/2026");
        assertThat(value(open("/mx/indice"), "date")).isEqualTo("19/12/2026");
    }

    @Test
    void aResultSaysHowEachInputWasReadInItsCountrysFormats() {
        Document page = open(
                "/pe/deuda?amount=S%2F.+18+350&dueDate=15-08-99&paymentDate=24+de+MARZO+de+2005&rateType=legal-efectiva&utm_source=x");
        assertThat(figure(page)).isEqualTo("S/ 25,431.09");
        assertThat(page.select(".facts dd").eachText())
                .contains("S/ 18,350.00", "15 de agosto de 1999", "24 de marzo de 2005");
        assertThat(page.select(".chart .line").attr("d"))
                .as("no solid line across a gap")
                .doesNotContain("L");
        assertThat(figure(open("/ar/deuda?amount=1.000.000&from=1%2F1%2F26&to=30%2F6%2F26")))
                .isEqualTo("$ 1.189.692,30");
    }

    @Test
    void anAmbiguousNumberGetsAQuestion() {
        Document page = open(
                "/pe/deuda?amount=18.350&dueDate=15%2F8%2F1999&paymentDate=24%2F3%2F2005&rateType=legal-efectiva", 422);
        assertThat(value(page, "amount")).isEqualTo("18.350");
        assertThat(page.select("[name=answer.amount]").eachAttr("value")).containsExactly("18350", "18.35");
        assertThat(figure(resend(page, "#calculator", 200, "answer.amount=18350")))
                .isEqualTo("S/ 25,431.09");
    }

    @Test
    void missingFactorsAreAskedForAndMarkedAsTyped() {
        assertThat(open("/pe/deuda?estimate=false").select(".incomplete").text())
                .contains("SBS");
        assertThat(open("/ar/deuda").select(".notice").text()).contains("18/11/2026", "proyección");
        Document page = open(
                "/pe/deuda?amount=2500&dueDate=16%2F7%2F2017&paymentDate=26%2F6%2F2020&rateType=legal-laboral&estimate=false");
        assertThat(page.select(".missing").text()).contains("16/07/2017, 25/06/2020");
        assertThat(page.select(".missing a").attr("href")).endsWith("TILegalLaboral.aspx");
        Document half = resend(page, "#calculator", 200, "value.pe-legal-laboral-pen.2017-07-16=1.903");
        assertThat(value(half, "value.pe-legal-laboral-pen.2017-07-16")).isEqualTo("1.903");
        Document result = resend(
                half,
                "#calculator",
                200,
                "pasted.pe-legal-laboral-pen=Tasa de Interés Legal Laboral al 25/06/2020\nMoneda Nacional 1.81% Anual\n*Factor Acumulado1 1.97137");
        assertThat(figure(result)).isEqualTo("S/ 2,670.93");
        assertThat(result.select("td:contains(Ingresado por el usuario)")).hasSize(2);
        assertThat(figure(open(result.selectFirst("#share").attr("href")))).isEqualTo("S/ 2,670.93");
    }

    @Test
    void theLastPublishedDayIsOneClickAwayAndTheFutureCannotBeTyped() {
        Document page = open("/ar/deuda?amount=1000000&from=4%2F6%2F1993&to=1%2F1%2F2031");
        assertThat(page.select(".missing input")).isEmpty();
        Element button = page.selectFirst(".missing button");
        assertThat(figure(resend(page, "#calculator", 200, button.attr("name") + "=" + button.val())))
                .isEqualTo("$ 1.732.977.698,22");
    }

    @Test
    void rowsAreAddedRemovedAndRepeatedWithoutScripts() {
        Document page = resend(open("/ar/liquidacion"), "#calculator", 200, "add=debts:3", "debts[1].label=<b>x</b>");
        assertThat(page.select("#debts .row")).hasSize(3);
        assertThat(page.select("#errors, main b")).isEmpty();
        page = resend(
                page,
                "#calculator",
                200,
                "edit=debts",
                "repeat.debts.from=31/01/2024",
                "repeat.debts.amount=1.000",
                "repeat.debts.months=3");
        assertThat(page.select("#debts .row [name$=from]").eachAttr("value"))
                .containsExactly("", "31/01/2024", "29/02/2024", "31/03/2024");
        page = resend(page, "#calculator", 200, "remove=debts[0]");
        assertThat(resend(page, "#calculator", 200, "to=30/06/2026")
                        .select(".figures")
                        .text())
                .contains("Suma de las deudas $ 3.000,00");
    }

    @Test
    void everyBadRowOfAnUploadIsNamedAndTheRestKept() {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of("to=30/06/2026")
                        .file(
                                "file.debts",
                                "Fecha;Monto\n10/03/2024;100\n\n31/04/2024;100\n10/05/2024;cien\n;100\n"
                                        .getBytes(UTF_8)),
                422);
        assertThat(page.select("#errors li").eachText())
                .extracting(text -> text.substring(0, text.indexOf(':')))
                .containsExactly(
                        "Deuda 2 (fila 4 de su hoja), intereses desde",
                        "Deuda 3 (fila 5 de su hoja), monto",
                        "Deuda 4 (fila 6 de su hoja), intereses desde");
        assertThat(page.select("#debts .row [name$=amount]").eachAttr("value"))
                .containsExactly("100", "100", "cien", "100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Marzo\t10/03/2024\t250.000\nAbril\t10/04/2024\t250.000\nMayo\t10/05/2024\t310.000",
                "amount,from\n\"250,000\",2024-03-10\n\"250,000.00\",2024-04-10\n310000,2024-05-10",
                "N°;Concepto;Vcto.;Haberes\n1;2401;10/03/2024;250000\n2;2402;10/04/2024;250000\n3;2403;10/05/2024;310000\n;TOTAL;30/06/2026;810000",
                "Tipo;Fecha;Importe\nDeuda;10/03/2024;250000\nDeuda;10/04/2024;250000\nDEUDA;10/05/2024;310000\nPago;30/06/2026;0,25\nDeuda;30/06/2026;0,25"
            })
    void pastedRowsInAnyLayout(String rows) {
        assertThat(figure(send("/ar/liquidacion", Multipart.of("to=30/06/2026", "paste.debts=" + rows), 200)))
                .isEqualTo("$ 2.068.508,25");
    }

    @Test
    void aDownloadIsOfTheSameRowsWhateverTheirLabels() {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of(
                        "to=30/06/2026",
                        "debts[0].label=Total",
                        "debts[0].from=1/1/26",
                        "debts[0].amount=500000",
                        "debts[1].label=\"7\"; 8",
                        "debts[1].from=1/1/26",
                        "debts[1].amount=500000"),
                200);
        assertThat(resend(page, ".panel form", 200).select("table").text())
                .isEqualTo(page.select("table").text());
    }

    @Test
    void theLargestCaseSurvivesItsOwnForms() {
        Document page = send("/ar/liquidacion", LargeCases.largestUpload("to=30/06/2026"), 200);
        assertThat(page.select(".figures").text()).contains("$ 1.250.002.750,00", "$ 501.250,00");
        assertThat(figure(resend(page, "#calculator", 200))).isEqualTo(figure(page));
        assertThat(figure(resend(page, ".panel form", 200))).isEqualTo(figure(page));
    }

    @Test
    void manyMissingDatesAreFilledInAsText() {
        Document page = send(
                "/pe/liquidacion",
                Multipart.of(
                        "rateType=legal-laboral",
                        "paymentDate=02/01/2020",
                        "repeat.debts.dueDate=01/01/2010",
                        "repeat.debts.amount=100",
                        "repeat.debts.months=70"),
                200);
        String dates = page.getElementById("pasted.pe-legal-laboral-pen").val();
        assertThat(dates.lines()).hasSize(72);
        String filled = dates.replaceAll("(?m)(201\\d;) ?$", "$1 1,70000").replace("2020;", "2020; 1,95000");
        Document doubted = resend(page, "#calculator", 422, "pasted.pe-legal-laboral-pen=" + filled);
        assertThat(figure(resend(doubted, "#calculator", 200, "insist=" + value(doubted, "insist"))))
                .isEqualTo("S/ 8,750.00");
    }

    @Test
    void anEmbedKeepsItsLockedFieldsAndColour() {
        Document page = open("/embed/ar/tec?spread=3.90&lock=spread&accent=%23FF0");
        assertThat(page.select("#errors")).isEmpty();
        Document result = resend(page, "#calculator", 200, "installmentMonth=11/2013");
        assertThat(figure(result)).isEqualTo("22,08 %");
        assertThat(result.select("#spread[readonly], link[href=/accent/ffff00.css]"))
                .hasSize(2);
        assertThat(open("/embed/ar/tec?accent=red%3B%7Dbody%7B").select("link[href*=accent]"))
                .isEmpty();
    }

    @Test
    void theBuilderWritesTheSnippet() {
        assertThat(open("/integrar?calculator=%2Far%2Ftec&spread=3%2C90&lock.spread=on&assumedTec=35&accent=7a1f3d")
                        .select("#snippet")
                        .text())
                .matches("<script src=\"http://[\\w.:]+/embed.js\" data-calculator=\"ar/tec\" .* async></script>")
                .contains(
                        "data-spread=\"3.90\"",
                        "data-assumed-tec=\"35\"",
                        "data-lock=\"spread\"",
                        "data-accent=\"#7a1f3d\"");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "/, 'none'",
                "/pe/deuda, 'none'",
                "/no/such/page, 'none'",
                "/api/v1/series, 'none'",
                "/embed/pe/deuda, 'self'"
            })
    void onlyTheEmbedMayBeFramed(String path, String ancestors) {
        io.restassured.response.Response reply = given().get(path);
        assertThat(reply.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .endsWith("frame-ancestors " + ancestors)
                .doesNotContain("unsafe");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.cookies()).isEmpty();
    }

    @Test
    void aBadEmbedOriginStopsTheStart() {
        assertThat(EmbedOrigins.of(Settings.of(Map.of("REDITO_EMBED_ORIGINS", "https://Banco.example/, self")))
                        .sources())
                .containsExactly("https://banco.example", "'self'");
        assertThatThrownBy(() ->
                        EmbedOrigins.of(Settings.of(Map.of("REDITO_EMBED_ORIGINS", "https://a.example;script-src"))))
                .hasMessageContaining("REDITO_EMBED_ORIGINS");
    }

    @Test
    void aFormWithItsAssetsIsSmallAndTheAssetsAreImmutable() throws Exception {
        for (Calculator calculator : Calculators.all()) {
            Document page = open(calculator.description().page());
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            for (String url : Stream.of(
                            List.of(calculator.description().page()),
                            page.select("[src]").eachAttr("src"),
                            page.select("link").eachAttr("href"))
                    .flatMap(List::stream)
                    .distinct()
                    .toList()) {
                try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
                    gzip.write(given().get(url).then().statusCode(200).extract().asByteArray());
                }
            }
            assertThat(packed.size()).isLessThan(60_000);
        }
        String digest = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256")
                        .digest(Files.readAllBytes(Path.of("web/assets/site.css"))));
        given().get("/assets/" + digest.substring(0, 12) + "/site.css")
                .then()
                .header("Cache-Control", "public, max-age=31536000, immutable");
    }

    @Test
    void theSiteAnswersAfterPrimingAndARestore() {
        priming.beforeCheckpoint(null);
        priming.afterRestore(null);
        assertThat(figure(open("/ar/tec?installmentMonth=2013-11&spread=3.90"))).isEqualTo("22,08 %");
    }
}
