package org.redito.rates.sync;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.matching.UrlPattern;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.redito.rates.Publisher;
import org.redito.rates.SbsPage;
import org.redito.rates.Settings;
import org.redito.rates.store.FolderStore;
import org.redito.rates.update.Importer;
import org.redito.rates.update.Plan;
import org.redito.testing.Publishers;
import org.redito.testing.Rates;

class SyncTest {
    private static final UrlPattern TIM = urlPathMatching(".*/monetarias/1197");
    private static final UrlPattern FIXINGS = urlPathMatching(".*/SF331451/datos/.*");
    private static final UrlPattern LABOUR = urlPathMatching(".*/TILegalLaboral.aspx");
    private static final UrlPattern SBS = urlPathMatching("/app/pp/.*");

    private final Publishers publishers = new Publishers();
    private final Map<String, String> settings = publishers.environment();
    private final List<String> progress = new ArrayList<>();
    private final List<Duration> pauses = new ArrayList<>();

    @TempDir
    Path store;

    @AfterEach
    void stop() {
        publishers.close();
    }

    private List<String> sync(Publisher... chosen) {
        return new Sync(
                        Settings.of(settings),
                        new Importer(new FolderStore(store), Plan.Permits.NONE, Rates.CLOCK),
                        progress::add,
                        pauses::add)
                .run(List.of(chosen));
    }

    private List<LoggedRequest> requests(UrlPattern url) {
        return publishers.server.findAll(anyRequestedFor(url));
    }

    @Test
    void theBcraIsReadPageByPageAndThenOnlyNearItsEnd() {
        publishers.server.stubFor(get(TIM).withQueryParam("offset", equalTo("0"))
                .willReturn(
                        okJson(Publishers.bcraReply(1197, 3, "1993-06-05=0.14830000000", "1993-06-04=0.09930000000"))));
        publishers.server.stubFor(get(TIM).withQueryParam("offset", equalTo("2"))
                .willReturn(okJson(Publishers.bcraReply(1197, 3, "1993-06-03=0.05030000000"))));
        assertThat(sync(Publisher.BCRA)).isEmpty();
        assertThat(store.resolve("ar-tim.csv"))
                .hasContent("date,value\n1993-06-03,0.0503\n1993-06-04,0.0993\n1993-06-05,0.1483\n");
        assertThat(sync(Publisher.BCRA)).isEmpty();
        assertThat(requests(TIM))
                .extracting(request -> request.queryParameter("desde").firstValue())
                .containsExactly("1993-06-03", "1993-06-03", "1993-05-29", "1993-05-29");
        assertThat(requests(TIM).get(0).getHeader("User-Agent")).matches("Redito/[ -~]+");
    }

    @Test
    void aDownloadThatBreaksOffStoresNothing() {
        publishers.server.stubFor(get(TIM).withQueryParam("offset", equalTo("0"))
                .willReturn(okJson(Publishers.bcraReply(1197, 3, "1993-06-04=0.0993"))));
        assertThat(sync(Publisher.BCRA)).containsExactly("ar-tim: the pages ended after 1 of 3 values");
        assertThat(store).isEmptyDirectory();
    }

    @Test
    void aCorrectionIsReportedWithoutHoldingBackNewDays() throws IOException {
        Files.writeString(store.resolve("ar-tim.csv"), "date,value\n1993-06-03,0.0500\n");
        publishers.server.stubFor(
                get(TIM).willReturn(okJson(Publishers.bcraReply(1197, 2, "1993-06-04=0.0993", "1993-06-03=0.0503"))));
        assertThat(sync(Publisher.BCRA)).singleElement().asString().contains("--revise");
        assertThat(store.resolve("ar-tim.csv")).hasContent("date,value\n1993-06-03,0.0500\n1993-06-04,0.0993\n");
    }

    @Test
    void aPublisherThatIsDownIsNotWaitedOutForEverySeries() {
        UrlPattern all = urlPathMatching("/estadisticas/.*");
        publishers.server.stubFor(get(all).willReturn(status(503)));
        assertThat(sync(Publisher.BCRA)).hasSize(6);
        assertThat(requests(all)).hasSize(2 * 3);
    }

    @Test
    void aPageThatIgnoresTheDateOrHasLostItsFiguresFailsAndBlocksNoDay() {
        publishers.server.stubFor(
                post(LABOUR).willReturn(ok(Publishers.sbsPage("Legal Laboral", "27/11/2026", "2.11298", "0.78520"))));
        assertThat(sync(Publisher.SBS))
                .hasSize(3)
                .anyMatch(failure -> failure.contains("not taking the date"))
                .anyMatch(failure -> failure.contains("market: no day had any figure"));
        assertThat(store.resolve(SbsSync.BLANK_DAYS_FILE)).doesNotExist();
    }

    @Test
    void emptyRepliesAddNothing() {
        assertThat(sync(Publisher.BANXICO, Publisher.BCRA)).isEmpty();
        assertThat(store).isEmptyDirectory();
    }

    static Stream<Arguments> passingFailures() {
        return Stream.of(
                Arguments.of(
                        status(400)
                                .withBody(
                                        "{\"error\":{\"mensaje\":\"Límite de consultas superado.\",\"secondsToReset\":42}}"),
                        42),
                Arguments.of(status(429).withHeader("Retry-After", "7"), 7),
                Arguments.of(status(503), 2),
                Arguments.of(aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK), 2));
    }

    @ParameterizedTest
    @MethodSource("passingFailures")
    void aPassingFailureIsRetriedAfterTheWaitAskedFor(ResponseDefinitionBuilder failure, int seconds) {
        publishers.server.stubFor(get(FIXINGS)
                .inScenario("retry")
                .whenScenarioStateIs(Scenario.STARTED)
                .willSetStateTo("well")
                .willReturn(failure));
        publishers.server.stubFor(get(FIXINGS)
                .inScenario("retry")
                .whenScenarioStateIs("well")
                .withHeader("Bmx-Token", equalTo(Publishers.TOKEN))
                .willReturn(okJson(Publishers.fixingReply("27/11/2026", "6.3900"))));
        assertThat(sync(Publisher.BANXICO)).isEmpty();
        assertThat(pauses).containsExactly(Duration.ofSeconds(seconds));
        assertThat(store.resolve("mx-tiie-fondeo.csv")).hasContent("date,value\n2026-11-27,6.39\n");
    }

    static Stream<Arguments> lastingFailures() {
        return Stream.of(
                Arguments.of(status(502), "status 502, after 3 tries", 3),
                Arguments.of(ok().withFixedDelay(10_000), "no answer in 2 s", 3),
                Arguments.of(status(429).withHeader("Retry-After", "3600"), "rate limit", 1),
                Arguments.of(ok("<html>Mantenimiento</html>"), "status 200 with a page that is not JSON", 1),
                Arguments.of(temporaryRedirect("/elsewhere"), "status 302", 1),
                Arguments.of(okJson(Publishers.fixingReply("27/11/2026", "639")), "does not fit", 1),
                Arguments.of(
                        status(400).withBody("{\"error\":{\"mensaje\":\"Token inválido: " + Publishers.TOKEN + "\"}}"),
                        "Token inválido: ***",
                        1));
    }

    @ParameterizedTest
    @MethodSource("lastingFailures")
    void oneFailureIsBoundedAndStopsNoOtherPublisher(ResponseDefinitionBuilder failure, String message, int tries) {
        settings.put("REDITO_SYNC_TIMEOUT_SECONDS", message.startsWith("no answer") ? "2" : "30");
        publishers.server.stubFor(get(FIXINGS).willReturn(failure));
        publishers.server.stubFor(get(TIM).willReturn(okJson(Publishers.bcraReply(1197, 1, "1993-06-03=0.0503"))));
        assertThat(sync(Publisher.BANXICO, Publisher.BCRA))
                .singleElement()
                .asString()
                .startsWith("mx-tiie-fondeo")
                .contains(message);
        assertThat(requests(FIXINGS)).hasSize(tries);
        assertThat(store.resolve("ar-tim.csv")).exists();
        assertThat(store.resolve("mx-tiie-fondeo.csv")).doesNotExist();
        assertThat(String.join("\n", progress)).doesNotContain(Publishers.TOKEN);
    }

    private void labourPage(String asked, String shown, String soles, String dollars) {
        publishers.server.stubFor(post(LABOUR)
                .withRequestBody(containing("rdpDate=" + asked))
                .willReturn(ok(Publishers.sbsPage("Legal Laboral", shown, soles, dollars))));
    }

    private List<String> labourDaysAsked() {
        return publishers.server.findAll(postRequestedFor(LABOUR)).stream()
                .map(request -> request.getBodyAsString().replaceFirst(".*?rdpDate=([\\d-]+).*", "$1"))
                .toList();
    }

    @Test
    void theSbsIsAskedNewestFirstPolitelyAndResumes() {
        settings.put("REDITO_SBS_PAGES", "6");
        publishers.server.stubFor(get(LABOUR)
                .willReturn(ok(Publishers.sbsPage("Legal Laboral", "", "", ""))
                        .withHeader("Set-Cookie", "ASP.NET_SessionId=abc; path=/")));
        labourPage("2026-11-27", "27/11/2026", "2.11298", "0.78520");
        labourPage("2026-11-26", "26/11/2026", "2.11292", "0.78517");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(store.resolve("pe-legal-laboral-pen.csv"))
                .hasContent("date,value\n2026-11-26,2.11292\n2026-11-27,2.11298\n");
        assertThat(pauses).hasSize(requests(SBS).size() - 1).containsOnly(Duration.ofMillis(1500));
        LoggedRequest first =
                publishers.server.findAll(postRequestedFor(LABOUR)).get(0);
        assertThat(first.getHeader("Cookie")).contains("ASP.NET_SessionId=abc");
        assertThat(URLDecoder.decode(first.getBodyAsString(), UTF_8))
                .doesNotContain("btnExportar")
                .contains(
                        "__VIEWSTATE=state+1",
                        "rdpDate$dateInput=27/11/2026",
                        "btnConsultar=Consultar",
                        "\"valueAsString\":\"2026-11-27-00-00-00\"");
        settings.put("REDITO_SBS_PAGES", "7");
        sync(Publisher.SBS);
        assertThat(labourDaysAsked()).containsExactly("2026-11-27", "2026-11-26", "2026-11-25");
    }

    @Test
    void theDateInTheHeadingIsTrustedOverTheDateAskedFor() {
        settings.put("REDITO_SBS_PAGES", "3");
        labourPage("2026-11-27", "26/11/2026", "2.11292", "0.78517");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(store.resolve("pe-legal-laboral-usd.csv")).hasContent("date,value\n2026-11-26,0.78517\n");
        assertThat(progress).anyMatch(line -> line.endsWith("the page showed 2026-11-26 instead"));
    }

    @Test
    void oldBlankDaysAreAskedForOnce() {
        settings.put("REDITO_SBS_PAGES", "27");
        sync(Publisher.SBS);
        sync(Publisher.SBS);
        assertThat(labourDaysAsked())
                .containsOnlyOnce("2026-11-19", "2026-11-18")
                .filteredOn("2026-11-27"::equals)
                .hasSize(2);
    }

    static Stream<ResponseDefinitionBuilder> challenges() {
        return Stream.of(
                status(403),
                ok("<html><script src=\"/challenge.js\"></script></html>"),
                temporaryRedirect(SbsPage.LEGAL_EFECTIVA.path()));
    }

    @ParameterizedTest
    @MethodSource("challenges")
    void aBotChallengeEndsTheRun(ResponseDefinitionBuilder challenge) {
        publishers.server.stubFor(any(SBS).willReturn(challenge));
        assertThat(sync(Publisher.SBS)).singleElement().asString().contains("bot challenge");
        assertThat(requests(SBS))
                .hasSizeLessThan(8)
                .allMatch(request -> request.getUrl().endsWith("TILegalEfectiva.aspx")
                        && request.getMethod().getName().equals("GET"));
    }

    @Test
    void theCommandReportsProgressAndItsOutcome() {
        settings.put("REDITO_RATES", store.toString());
        Rates.run(settings, "sync", "bcra").expect(0, "ar-tim: asking BCRA from 1993-06-03", "Done.");
        settings.remove("REDITO_BANXICO_TOKEN");
        Rates.run(settings, "sync", "--sbs-pages", "0").expect(0, "Banxico is left out");
        Rates.run(settings, "sync", "banxico").expect(1, "set REDITO_BANXICO_TOKEN");
    }
}
