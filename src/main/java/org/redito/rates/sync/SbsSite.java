package org.redito.rates.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.redito.input.TableFiles;
import org.redito.input.TextDecoder;
import org.redito.rates.SbsPage;
import org.redito.rates.Settings;
import org.redito.rates.read.Column;
import org.redito.rates.read.SbsText;

/** Asks the SBS's pages for one date at a time, as a browser's form would, and never in a hurry. */
final class SbsSite {
    private static final Duration PAUSE = Duration.ofMillis(1500);
    private static final String FORM = "ctl00$cphContent$";
    private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/yyyy");

    private final String site;
    private final Fetcher fetcher;
    private final Map<SbsPage, Document> lastSeen = new EnumMap<>(SbsPage.class);
    private boolean contacted;

    /** The site wants proof of a person. That ends the run; it is never worked around. */
    static final class ChallengeException extends SyncException {
        ChallengeException(String sign) {
            super("the site answered with a bot challenge (" + sign
                    + "). Try later, or paste its pages into a file and import that");
        }
    }

    /** @param date from the page's heading, whatever date was asked for; empty when the heading is blank */
    record Shown(Optional<LocalDate> date, List<Column> columns) {}

    SbsSite(Settings settings, Fetcher fetcher) {
        this.site = settings.text("REDITO_SBS_URL").orElse(SbsPage.SITE);
        this.fetcher = fetcher;
    }

    Shown show(SbsPage page, LocalDate date) throws SyncException {
        URI uri = URI.create(site + page.path());
        Document form = lastSeen.get(page);
        if (form == null) {
            form = open(HttpRequest.newBuilder(uri));
        }
        Document shown = open(HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(postBack(form, date))));
        lastSeen.put(page, shown);
        String text = TableFiles.visibleText(shown.outerHtml());
        return new Shown(SbsText.dateOf(text), SbsText.read(text).orElse(List.of()));
    }

    private Document open(HttpRequest.Builder request) throws SyncException {
        if (contacted) {
            fetcher.pause(PAUSE);
        }
        contacted = true;
        HttpResponse<byte[]> reply = fetcher.send(request);
        if (reply.statusCode() == 403 || reply.statusCode() / 100 == 3) {
            throw new ChallengeException(reply.statusCode() == 403 ? "status 403" : "a redirect loop");
        } else if (reply.statusCode() != 200) {
            throw new SyncException("status " + reply.statusCode());
        }
        Document page = Jsoup.parse(TextDecoder.decode(reply.body()));
        if (page.select("input[name*=rdpDate]").isEmpty()) {
            throw new ChallengeException("a page without the date form");
        }
        return page;
    }

    private static String postBack(Document page, LocalDate date) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element input : page.select("input[name]:not([type=submit]):not([type=image])")) {
            fields.put(input.attr("name"), input.attr("value"));
        }
        String dayFirst = DAY_FIRST.format(date);
        fields.remove(FORM + "btnExportar");
        fields.put(FORM + "rdpDate", date.toString());
        fields.put(FORM + "rdpDate$dateInput", dayFirst);
        fields.put(FORM + "btnConsultar", "Consultar");
        fields.put(
                "ctl00_cphContent_rdpDate_dateInput_ClientState",
                JsonNodeFactory.instance
                        .objectNode()
                        .put("enabled", true)
                        .put("emptyMessage", "")
                        .put("validationText", date + "-00-00-00")
                        .put("valueAsString", date + "-00-00-00")
                        .put("minDateStr", "1000-01-01-00-00-00")
                        .put("maxDateStr", "2099-12-31-00-00-00")
                        .put("lastSetTextBoxValue", dayFirst)
                        .toString());
        return fields.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }
}
