package org.redito.rates.sync;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.matching.UrlPattern;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redito.rates.Publisher;
import org.redito.rates.SbsPage;
import org.redito.rates.store.FolderStore;
import org.redito.rates.store.Snapshot;
import org.redito.testing.Calc;
import org.redito.testing.Publishers;
import org.redito.testing.Rates;

class SbsSyncTest extends SyncFixture {
    private static final UrlPattern LABOUR = urlPathMatching(".*/TILegalLaboral.aspx");
    private static final UrlPattern SBS = urlPathMatching("/app/pp/.*");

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
                        "__EVENTTARGET=&",
                        "__EVENTARGUMENT=&",
                        "rdpDate$dateInput=27/11/2026",
                        "btnConsultar=Consultar",
                        "\"valueAsString\":\"2026-11-27-00-00-00\"");
        settings.put("REDITO_SBS_PAGES", "7");
        sync(Publisher.SBS);
        assertThat(labourDaysAsked())
                .as("each day once, the eve of the oldest to check it, and then the first anchor")
                .containsExactly("2026-11-27", "2026-11-26", "2026-11-25", "2026-09-16");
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
    void aFirstRunAsksEveryPageForAnchorsAcrossTheAverages() {
        List<SbsDay> firstRun =
                SbsOrder.from(LocalDate.of(2026, 11, 27)).limit(90).toList();
        for (SbsPage page : SbsPage.values()) {
            List<LocalDate> days = firstRun.stream()
                    .filter(day -> day.page() == page)
                    .map(SbsDay::date)
                    .toList();
            assertThat(days)
                    .map(LocalDate::toString)
                    .startsWith("2026-11-27", "2026-11-26", "2026-09-16", "2001-12-16");
            assertThat(days)
                    .map(LocalDate::getYear)
                    .containsAll(IntStream.rangeClosed(2001, 2026).boxed().toList());
        }
    }

    /** An invented TAMEX that is 10 % a year for ever. The bundle has neither its factors nor its averages. */
    @Test
    void oneRunWithNoSettingsGivesEstimatesInDollars() throws IOException {
        LocalDate today = LocalDate.of(2026, 11, 27);
        publishers.server.stubFor(get(urlPathMatching(".*/PN07827NM/.*"))
                .willReturn(okJson(LocalDate.of(2000, 1, 1)
                        .datesUntil(today, Period.ofMonths(1))
                        .map(month -> "{\"name\":\"" + YearMonth.from(month) + "\",\"values\":[\"10\"]}")
                        .collect(Collectors.joining(",", "{\"periods\":[", "]}")))));
        SbsOrder.from(today)
                .limit(90)
                .filter(day -> day.page() == SbsPage.MARKET)
                .map(SbsDay::date)
                .forEach(date -> {
                    double factor = 50 * Math.pow(1.1, DAYS.between(today, date) / 360.0);
                    publishers.server.stubFor(post(urlPathMatching(".*/TIActivaMercado.aspx"))
                            .withRequestBody(containing("rdpDate=" + date))
                            .willReturn(ok(String.format(
                                    Locale.ROOT,
                                    "<input name=rdpDate>Interés Activa Promedio de Mercado al %1$td/%1$tm/%1$tY Moneda Extranjera(TAMEX) Factor Acumulado 1 %2$.5f",
                                    date,
                                    factor))));
                });
        assertThat(sync(Publisher.BCRP, Publisher.SBS))
                .as("the other pages are blank")
                .noneMatch(line -> line.contains("market"));
        assertThat(pauses.stream().reduce(Duration.ZERO, Duration::plus)).isLessThan(Duration.ofMinutes(5));
        JsonNode result = Calc.json(Calc.estimated(
                "pe/debt",
                "amount=1000&currency=usd&rateType=tamex&dueDate=2003-02-10&paymentDate=2021-06-05",
                Snapshot.of(new FolderStore(store))));
        // 6,689 days, up to the eve of payment: 1000 × 1.1^(6689/360)
        assertThat(Calc.decimal(result, "total").doubleValue()).isCloseTo(5876.23, within(0.05));
    }

    @Test
    void anOldBlankDayIsAskedForAgainAfterEverLongerWaits() {
        settings.put("REDITO_SBS_PAGES", "15");
        List<Long> asked = new ArrayList<>();
        for (int hours : List.of(0, 3, 24, 48)) {
            clock = Clock.offset(Rates.CLOCK, Duration.ofHours(hours));
            sync(Publisher.SBS);
            asked.add(labourDaysAsked().stream().filter("2026-09-16"::equals).count());
        }
        assertThat(asked).containsExactly(1L, 1L, 2L, 2L);
        assertThat(store.resolve(BlankDays.FILE))
                .content()
                .contains("legal-laboral 2026-09-16 tries 2 next 2026-12-05");
    }

    @Test
    void aDayThatTheFirstReleaseListedAsBlankIsTriedAgainAndForgotten() throws IOException {
        settings.put("REDITO_SBS_PAGES", "9");
        Files.writeString(store.resolve(BlankDays.FILE), "legal-laboral 2026-09-16\nmarket 1995-01-01\n");
        labourPage("2026-09-16", "16/09/2026", "2.10900", "0.78300");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(store.resolve("pe-legal-laboral-pen.csv")).hasContent("date,value\n2026-09-16,2.10900\n");
        assertThat(store.resolve(BlankDays.FILE))
                .content()
                .contains("market 1995-01-01\n")
                .doesNotContain("laboral");
    }

    @Test
    void aFactorThatRepeatsTheDayBeforesIsNotStored() {
        settings.put("REDITO_SBS_PAGES", "6");
        labourPage("2026-11-27", "27/11/2026", "2.11292", "0.78517");
        labourPage("2026-11-26", "26/11/2026", "2.11292", "0.78517");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(sync(Publisher.SBS)).as("and against the stored eve").isEmpty();
        assertThat(store.resolve("pe-legal-laboral-pen.csv")).hasContent("date,value\n2026-11-26,2.11292\n");
        assertThat(store.resolve("pe-legal-laboral-usd.csv")).hasContent("date,value\n2026-11-26,0.78517\n");
        assertThat(progress)
                .filteredOn(line -> line.endsWith("repeats the factor of 2026-11-26"))
                .hasSize(2);
    }

    @Test
    void aRepeatWhoseEveWasBlankIsTakenOutWhenTheEveComes() {
        settings.put("REDITO_SBS_PAGES", "6");
        labourPage("2026-11-27", "27/11/2026", "2.11292", "0.78517");
        sync(Publisher.SBS);
        assertThat(store.resolve("pe-legal-laboral-pen.csv")).hasContent("date,value\n2026-11-27,2.11292\n");
        labourPage("2026-11-26", "26/11/2026", "2.11292", "0.78517");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(store.resolve("pe-legal-laboral-pen.csv")).hasContent("date,value\n2026-11-26,2.11292\n");
        labourPage("2026-11-27", "27/11/2026", "2.11298", "0.78520");
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(store.resolve("pe-legal-laboral-usd.csv"))
                .hasContent("date,value\n2026-11-26,0.78517\n2026-11-27,0.78520\n");
    }

    /** At 0.15 % a year a day's interest is 0.000004, which five decimals do not show. */
    @ParameterizedTest
    @CsvSource({"0.15%, true", "1.27%, false"})
    void aDollarFactorMayStandStillOnlyAtATinyRate(String rate, boolean stored) {
        settings.put("REDITO_SBS_PAGES", "1");
        for (String day : List.of("26", "27")) {
            publishers.server.stubFor(post(urlPathMatching(".*/TILegalEfectiva.aspx"))
                    .withRequestBody(containing("rdpDate=2026-11-" + day))
                    .willReturn(ok(Publishers.sbsPage("Legal Efectiva", day + "/11/2026", "8.910" + day, "2.24000")
                            .replace("1.27%", rate))));
        }
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(Files.exists(store.resolve("pe-legal-efectiva-usd.csv"))).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({"<p>, false", "<p style='display: none'>, true"})
    void figuresBesideAVisibleNoticeOfNoDataAreLeftOvers(String tag, boolean stored) {
        settings.put("REDITO_SBS_PAGES", "2");
        publishers.server.stubFor(post(LABOUR)
                .withRequestBody(containing("rdpDate=2026-11-27"))
                .willReturn(ok(Publishers.sbsPage("Legal Laboral", "27/11/2026", "2.11298", "0.78520")
                        .replace("</form>", tag + "No existe informaci&oacute;n para la fecha elegida</p></form>"))));
        assertThat(sync(Publisher.SBS)).isEmpty();
        assertThat(Files.exists(store.resolve("pe-legal-laboral-pen.csv"))).isEqualTo(stored);
    }

    @Test
    void importRefusesARepeatToo() throws IOException {
        Path pages = Files.writeString(
                store.resolve(".pasted.html"),
                Publishers.sbsPage("Legal Laboral", "26/11/2026", "2.11292", "0.78517")
                        + Publishers.sbsPage("Legal Laboral", "27/11/2026", "2.11292", "0.78517"));
        Rates.run(store, "import", pages).expect(1, "repeats the value of", "--allow-jumps");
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
    void aPageThatIgnoresTheDateOrHasLostItsFiguresFailsAndBlocksNoDay() {
        publishers.server.stubFor(
                post(LABOUR).willReturn(ok(Publishers.sbsPage("Legal Laboral", "27/11/2026", "2.11298", "0.78520"))));
        assertThat(sync(Publisher.SBS))
                .hasSize(3)
                .anyMatch(failure -> failure.contains("not taking the date"))
                .anyMatch(failure -> failure.contains("market: no day had any figure"));
        assertThat(store.resolve(BlankDays.FILE)).doesNotExist();
    }
}
