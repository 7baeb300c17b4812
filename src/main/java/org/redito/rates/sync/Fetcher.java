package org.redito.rates.sync;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.redito.input.TextDecoder;
import org.redito.rates.Settings;
import org.redito.rates.read.ApiReplies;

/** HTTP for sync: an honest name, a time-out on the whole reply, and a few retries. */
final class Fetcher {
    /** Plain ASCII: the BCRA is reported to answer 502 to anything else. */
    private static final String USER_AGENT = "Redito/1.0 (official interest calculator; rate table sync)";

    private static final int TRIES = 3;
    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(2);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final Pattern SECONDS_TO_RESET = Pattern.compile("\"secondsToReset\"\\s*:\\s*\"?(\\d{1,6})");

    private final HttpClient client;
    private final Duration timeout;
    private final Sleeper sleeper;

    @FunctionalInterface
    interface Sleeper {
        void sleep(Duration duration) throws InterruptedException;
    }

    /** @param followRedirects never for a client that sends a token, which would follow them too */
    Fetcher(Settings settings, Sleeper sleeper, boolean followRedirects) {
        this.timeout = Duration.ofSeconds(Math.max(1, settings.whole("REDITO_SYNC_TIMEOUT_SECONDS", 30)));
        this.sleeper = sleeper;

        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .cookieHandler(new CookieManager())
                .followRedirects(followRedirects ? HttpClient.Redirect.NORMAL : HttpClient.Redirect.NEVER);
        settings.text("REDITO_TRUST_STORE")
                .ifPresent(file -> builder.sslContext(trusting(
                        file, settings.text("REDITO_TRUST_STORE_PASSWORD").orElse("changeit"))));
        this.client = builder.build();
    }

    /** The first reply that is not a passing failure. It may still be a refusal, such as a 400. */
    HttpResponse<byte[]> send(HttpRequest.Builder draft) throws SyncException {
        HttpRequest request = draft.header("User-Agent", USER_AGENT).build();
        for (int attempt = 1; ; attempt++) {
            Duration wait = FIRST_BACK_OFF.multipliedBy(attempt);
            String failure;
            CompletableFuture<HttpResponse<byte[]>> pending =
                    client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
            try {
                HttpResponse<byte[]> reply = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
                Optional<Duration> asked = askedWait(reply);
                boolean limited = reply.statusCode() == 429 || (reply.statusCode() == 400 && asked.isPresent());
                if (!limited && reply.statusCode() < 500) {
                    return reply;
                }
                failure = limited ? "the rate limit was reached" : "status " + reply.statusCode();
                wait = asked.filter(longer -> longer.compareTo(FIRST_BACK_OFF) > 0)
                        .orElse(wait);
            } catch (TimeoutException slow) {
                pending.cancel(true);
                failure = "no answer in " + timeout.toSeconds() + " s";
            } catch (ExecutionException failed) {
                failure = failed.getCause() instanceof SSLException
                        ? "the certificate was not accepted; see REDITO_TRUST_STORE"
                        : "the connection failed (" + failed.getMessage() + ")";
            } catch (InterruptedException stopped) {
                throw interrupted();
            }
            if (attempt == TRIES || wait.compareTo(LONGEST_WAIT) > 0) {
                throw new SyncException.UnreachableException(
                        failure + ", after " + attempt + (attempt == 1 ? " try" : " tries") + "; run sync again later");
            }
            pause(wait);
        }
    }

    /** The JSON of a successful reply. */
    JsonNode json(HttpRequest.Builder request) throws SyncException {
        HttpResponse<byte[]> reply = send(request.header("Accept", "application/json"));
        String text = TextDecoder.decode(reply.body()).strip();
        if (!text.startsWith("{")) {
            throw new SyncException("status " + reply.statusCode() + " with a page that is not JSON");
        }
        JsonNode json = ApiReplies.parse(text);
        if (reply.statusCode() != 200) {
            throw new SyncException("status " + reply.statusCode()
                    + ApiReplies.errorOf(json).map(message -> ": " + message).orElse(""));
        }
        return json;
    }

    void pause(Duration duration) throws SyncException {
        try {
            sleeper.sleep(duration);
        } catch (InterruptedException stopped) {
            throw interrupted();
        }
    }

    private static SyncException interrupted() {
        Thread.currentThread().interrupt();
        return new SyncException("stopped");
    }

    private static Optional<Duration> askedWait(HttpResponse<byte[]> reply) {
        if (reply.statusCode() < 400) {
            return Optional.empty();
        }
        return SECONDS_TO_RESET
                .matcher(new String(reply.body(), ISO_8859_1))
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .or(() -> reply.headers().firstValue("Retry-After").filter(seconds -> seconds.matches("\\d{1,6}")))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)));
    }

    private static SSLContext trusting(String file, String password) {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(KeyStore.getInstance(new File(file), password.toCharArray()));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException unusable) {
            throw new IllegalArgumentException(
                    "REDITO_TRUST_STORE cannot be opened: " + unusable.getMessage(), unusable);
        }
    }
}
