package org.redito.http;

import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.redito.core.Refusal;

/**
 * Turns an exception or an unknown URL into a response: problem JSON for the API, and an error page for everything
 * else.
 */
public class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final int MOST_FRAMES = 12;

    @ServerExceptionMapper
    public Response answer(Throwable failure, HttpServerRequest request) {
        Call call = Call.lenient(request);
        Response response = reply(failure, call).to(call);
        if (failure instanceof jakarta.ws.rs.NotAllowedException refused) {
            response.getHeaders()
                    .putSingle("Allow", Objects.toString(refused.getResponse().getHeaderString("Allow"), "GET, POST"));
        } else if (failure instanceof BusyException) {
            response.getHeaders().putSingle("Retry-After", BusyException.RETRY_AFTER_SECONDS);
        }
        return response;
    }

    @ServerExceptionMapper
    public Response notFound(jakarta.ws.rs.NotFoundException failure, HttpServerRequest request) {
        return answer(failure, request);
    }

    /** @deprecated throw the failure from a Quarkus REST route, and {@link #answer} writes the response */
    @Deprecated
    public static void send(Throwable failure, HttpServerRequest request) {
        Call call = Call.lenient(request);
        reply(failure, call).send(call, request.response());
    }

    private static Reply reply(Throwable failure, Call call) {
        Problem problem;
        if (failure instanceof Refusal refusal) {
            problem = Problem.of(refusal);
        } else if (failure instanceof WebApplicationException unrouted
                && unrouted.getResponse().getStatus() < 500) {
            problem = Problem.ofStatus(unrouted.getResponse().getStatus());
        } else {
            LOG.error(withoutMessages(failure));
            problem = Problem.ofStatus(500);
        }
        return CDI.current().select(Presenter.class).stream()
                .filter(presenter -> presenter.isApi() == SecurityHeaders.isApi(call.path()))
                .findFirst()
                .orElseThrow()
                .problem(problem, call);
    }

    /** The type and stack of a failure and of each of its causes. Messages are left out, as they can quote a user's text. */
    static String withoutMessages(Throwable failure) {
        StringJoiner log = new StringJoiner("\nCaused by: ");
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            log.add(cause.getClass().getName() + " at "
                    + Arrays.stream(cause.getStackTrace()).limit(MOST_FRAMES).toList());
        }
        return log.toString();
    }
}
