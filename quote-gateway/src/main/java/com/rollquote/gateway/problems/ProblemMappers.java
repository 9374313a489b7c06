package com.rollquote.gateway.problems;

import com.rollquote.jobs.quotes.KeyReusedException;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every exception into a problem. */
final class ProblemMappers {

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
    Response unrouted(WebApplicationException refusal, HttpServerRequest request) {
        int status = refusal.getResponse().getStatus();
        String path = request.path();
        String detail = switch (status) {
            case 404 -> "There is nothing at " + path + ". The routes are described at /q/openapi.";
            case 405 -> path + " does not take " + request.method() + ".";
            case 406 -> path + " cannot answer with any type that the Accept header allows.";
            case 415 ->
                "Send the body with Content-Type: "
                        + (path.startsWith("/v1/cut-lists") ? "text/csv." : "application/json.");
            default -> String.valueOf(refusal.getMessage());
        };
        Response.ResponseBuilder response = new Problem(status, detail).response();
        return (status == 405 ? response.header(HttpHeaders.ALLOW, methodsOf(path)) : response).build();
    }

    @ServerExceptionMapper
    Response unexpected(Throwable failure, HttpServerRequest request) {
        return stated(Problem.of(failure, request));
    }

    /** A 405 must name the methods that would do, and the router does not say. */
    private static String methodsOf(String path) {
        if (path.matches(".*/(stop|retry|cut-lists)/?")) {
            return "POST";
        }
        if (path.matches("/v1/session/?")) {
            return "DELETE, GET, HEAD, POST";
        }
        return path.matches("/v1/quotes/?") ? "GET, HEAD, POST" : "GET, HEAD";
    }
}
