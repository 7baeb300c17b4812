package org.redito.http.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculator;
import org.redito.http.Call;
import org.redito.http.Failures;
import org.redito.http.MalformedException;

/**
 * Hands the plain GET of a calculation to {@link CalculationRoutes} straight from Vert.x, on the same worker threads.
 * Quarkus REST's matching and reply building took as long as the calculation. Every other request goes on to it.
 */
@Singleton
class DirectGets {
    private static final String PREFIX = "/api/v1/";
    private static final int AFTER_THE_SECURITY_HEADERS = 390;

    private final CalculationRoutes routes;

    DirectGets(CalculationRoutes routes) {
        this.routes = routes;
    }

    void register(@Observes Filters filters) {
        filters.register(this::route, AFTER_THE_SECURITY_HEADERS);
    }

    private void route(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path = context.normalizedPath();
        Optional<Calculator> calculator = request.method().equals(HttpMethod.GET) && path.startsWith(PREFIX)
                ? Calculators.byRoute(path.substring(PREFIX.length()))
                        .filter(found -> found.description().lists().isEmpty())
                : Optional.empty();
        if (calculator.isEmpty()) {
            context.next();
            return;
        }
        request.resume();
        try {
            Call call = Call.of(request);
            context.vertx()
                    .executeBlocking(() -> routes.answerQuery(calculator.get(), call), false)
                    .onComplete(
                            reply -> reply.send(call, request.response()), failure -> Failures.send(failure, request));
        } catch (MalformedException unreadableQuery) {
            Failures.send(unreadableQuery, request);
        }
    }
}
