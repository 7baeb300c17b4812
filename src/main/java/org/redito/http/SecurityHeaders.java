package org.redito.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The headers of every reply, errors included. */
@Singleton
public class SecurityHeaders {
    private static final String PAGE_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'";
    private static final int BEFORE_THE_ROUTES = 400;

    /** The referrer is withheld because result URLs hold amounts. */
    private static final List<Header> ALL = List.of(
            Header.of("X-Content-Type-Options", "nosniff"),
            Header.of("Referrer-Policy", "no-referrer"),
            Header.of("Strict-Transport-Security", "max-age=31536000"));

    private static final Header NO_DEVICES =
            Header.of("Permissions-Policy", "camera=(), microphone=(), geolocation=(), payment=()");
    private static final List<Header> PAGE = List.of(
            Header.of("Content-Security-Policy", PAGE_POLICY + "; frame-ancestors 'none'"),
            Header.of("X-Frame-Options", "DENY"),
            NO_DEVICES);
    private static final List<Header> FRAMED_ANYWHERE =
            List.of(Header.of("Content-Security-Policy", PAGE_POLICY), NO_DEVICES);
    private static final List<Header> API = List.of(
            Header.of("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"),
            Header.of("Access-Control-Allow-Origin", "*"),
            Header.of("Access-Control-Expose-Headers", "ETag, Content-Disposition"));
    private static final List<Header> PREFLIGHT = List.of(
            Header.of("Access-Control-Allow-Methods", "GET, POST, OPTIONS"),
            Header.of("Access-Control-Allow-Headers", "Content-Type, Accept-Language, If-None-Match"),
            Header.of("Access-Control-Max-Age", "86400"));

    private final EmbedOrigins origins;
    private final List<Header> embed;

    /** Encoded once, as they go out with every reply. */
    private record Header(CharSequence name, CharSequence value) {
        static Header of(String name, String value) {
            return new Header(HttpHeaders.createOptimized(name), HttpHeaders.createOptimized(value));
        }
    }

    SecurityHeaders(Site site) {
        origins = EmbedOrigins.of(site.settings());
        embed = List.of(
                Header.of(
                        "Content-Security-Policy",
                        PAGE_POLICY + "; frame-ancestors " + String.join(" ", origins.sources())),
                NO_DEVICES);
    }

    void register(@Observes Filters filters) {
        filters.register(this::addHeaders, BEFORE_THE_ROUTES);
    }

    static boolean isApi(String path) {
        return path.startsWith("/api/") || path.startsWith("/q/");
    }

    private void addHeaders(RoutingContext context) {
        String path = context.normalizedPath();
        MultiMap headers = context.response().headers();
        add(ALL, headers);
        if (isApi(path)) {
            add(API, headers);
            if (context.request().method().equals(HttpMethod.OPTIONS)) {
                add(PREFLIGHT, headers);
                context.response().setStatusCode(204).end();
                return;
            }
        } else if (path.equals(EmbedOrigins.REFUSAL_PAGE)) {
            add(FRAMED_ANYWHERE, headers);
        } else if (path.startsWith("/embed/")) {
            add(embed, headers);
            Optional<String> refusal = refusalUrl(Call.lenient(context.request()));
            if (refusal.isPresent()) {
                headers.add("Location", refusal.get()).add("Cache-Control", "no-store");
                context.response().setStatusCode(303).end();
                return;
            }
        } else {
            add(PAGE, headers);
        }
        context.next();
    }

    /** A browser that refuses a frame shows only a grey box. */
    private Optional<String> refusalUrl(Call call) {
        return origins.refusedEmbedder(call)
                .map(origin -> Call.url(
                        EmbedOrigins.REFUSAL_PAGE,
                        new TreeMap<>(Map.of(
                                EmbedOrigins.EMBEDDER,
                                origin,
                                "lang",
                                call.language().code()))));
    }

    private static void add(List<Header> all, MultiMap headers) {
        all.forEach(header -> headers.add(header.name(), header.value()));
    }
}
