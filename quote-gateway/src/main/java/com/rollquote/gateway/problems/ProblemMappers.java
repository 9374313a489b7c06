package com.rollquote.gateway.problems;

import com.rollquote.gateway.load.OverloadException;
import com.rollquote.jobs.database.Outage;
import com.rollquote.jobs.quotes.KeyReusedException;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every exception into a problem. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);
    private static final int RETRY_AFTER_SECONDS = 2;

    @ServerExceptionMapper
    Response stated(Problem problem) {
        return problem.response().build();
    }

    @ServerExceptionMapper
    Response malformed(MalformedJsonException malformed) {
        return stated(Problem.badRequest(String.valueOf(malformed.getMessage())));
    }

    @ServerExceptionMapper
    Response refused(RefusalException refusal) {
        List<Fault> faults = refusal.faults();
        String count = faults.size() == 1 ? "the fault" : "the " + faults.size() + " faults";
        return stated(new Problem(422, "The request cannot be quoted: see " + count + " in errors.", faults));
    }

    @ServerExceptionMapper
    Response keyReused(KeyReusedException reused) {
        String detail = String.valueOf(reused.getMessage());
        return stated(new Problem(422, detail, List.of(new Fault("", detail))));
    }

    @ServerExceptionMapper
    Response overloaded(OverloadException overload) {
        return new Problem(503, String.valueOf(overload.getMessage()))
                .response()
                .header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS)
                .build();
    }

    @ServerExceptionMapper
    Response unrouted(WebApplicationException refusal, HttpServerRequest request) {
        int status = refusal.getResponse().getStatus();
        String path = request.path();
        String detail = switch (status) {
            case 404 -> "There is nothing at " + path + ". The routes are described at /q/openapi.";
            case 405 -> path + " does not take " + request.method() + ".";
            case 406 -> path + " cannot answer with any type that the Accept header allows.";
            case 415 -> "Send the body with Content-Type: application/json.";
            default -> String.valueOf(refusal.getMessage());
        };
        Response.ResponseBuilder response = new Problem(status, detail).response();
        return (status == 405 ? response.header(HttpHeaders.ALLOW, methodsOf(path)) : response).build();
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure, HttpServerRequest request) {
        if (Outage.explains(failure)) {
            return new Problem(
                            503,
                            "The database is unavailable. Try again shortly, with the same Idempotency-Key if any.")
                    .response()
                    .header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS)
                    .build();
        }
        LOG.errorf(failure, "%s %s failed", request.method(), request.path());
        return stated(new Problem(500, "The gateway failed. Its log has the cause."));
    }

    /** A 405 must name the methods that would do, and the router does not say. */
    private static String methodsOf(String path) {
        if (path.matches(".*/(stop|retry)/?")) {
            return "POST";
        }
        return path.matches("/v1/quotes/?") ? "GET, HEAD, POST" : "GET, HEAD";
    }
}
