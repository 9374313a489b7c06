package com.rollquote.gateway.problems;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.gateway.http.RequestBody;
import com.rollquote.gateway.load.OverloadException;
import com.rollquote.jobs.database.Outage;
import com.rollquote.model.request.Fault;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.logging.Logger;

/** An error to answer with. Its message is the problem's {@code detail}. */
public final class Problem extends RuntimeException {
    private static final Logger LOG = Logger.getLogger(Problem.class);
    private static final int RETRY_AFTER_SECONDS = 2;
    private static final String MEDIA_TYPE = "application/problem+json";
    private static final String CHALLENGE = "Bearer realm=\"rollquote\"";

    private final int status;
    private final transient List<Fault> faults;
    private final transient Map<String, String> headers = new HashMap<>();

    Problem(int status, String detail, List<Fault> faults) {
        super(detail, null, false, false);
        this.status = status;
        this.faults = faults;
    }

    Problem(int status, String detail) {
        this(status, detail, List.of());
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem noKey() {
        return new Problem(401, "Send an API key, as Authorization: Bearer SECRET.")
                .with(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE);
    }

    public static Problem wrongKey() {
        return new Problem(401, "The Authorization header holds no known API key. Send one as Bearer SECRET.")
                .with(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE + ", error=\"invalid_token\"");
    }

    public static Problem noSession(String detail) {
        return new Problem(401, detail).with(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    public static Problem tooManyRequests(String detail, Duration wait) {
        long wholeSeconds = wait.plusSeconds(1).minusNanos(1).toSeconds();
        return new Problem(429, detail).with(HttpHeaders.RETRY_AFTER, Long.toString(wholeSeconds));
    }

    public static Problem noSuchQuote(Object id) {
        return new Problem(404, "There is no quote with the id " + id + ".");
    }

    public static Problem tooLarge(String detail) {
        return new Problem(413, detail);
    }

    public static Problem unsupportedType(String detail) {
        return new Problem(415, detail);
    }

    public static Problem unprocessable(String detail, List<Fault> faults) {
        return new Problem(422, detail, faults);
    }

    /** What to answer when work for a request has failed. A failure that nothing explains is logged. */
    public static Problem of(Throwable failure, HttpServerRequest request) {
        if (failure instanceof Problem stated) {
            return stated;
        }
        if (failure instanceof OverloadException) {
            return unavailable(String.valueOf(failure.getMessage()));
        }
        if (Outage.explains(failure)) {
            return unavailable("The database is unavailable. Try again shortly, with the same Idempotency-Key if any.");
        }
        LOG.errorf(failure, "%s %s failed", request.method(), request.path());
        return new Problem(500, "The gateway failed. Its log has the cause.");
    }

    private static Problem unavailable(String detail) {
        return new Problem(503, detail).with(HttpHeaders.RETRY_AFTER, Integer.toString(RETRY_AFTER_SECONDS));
    }

    private Problem with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    /** Refuses a request that has reached no route, and whose body is unread. */
    public void answer(HttpServerRequest request) {
        RequestBody.discard(request);
        HttpServerResponse response =
                request.response().setStatusCode(status).putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE);
        headers.forEach(response::putHeader);
        var unused = response.end(json().toString());
    }

    Response.ResponseBuilder response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(json());
        headers.forEach(response::header);
        return response;
    }

    private ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", getMessage());
        if (status == 422) {
            ArrayNode errors = json.putArray("errors");
            faults.forEach(
                    fault -> errors.addObject().put("pointer", fault.pointer()).put("detail", fault.detail()));
        }
        return json;
    }

    private String title() {
        return switch (status) {
            case 413 -> "Content Too Large";
            case 422 -> "Unprocessable Content";
            default -> Objects.toString(Response.Status.fromStatusCode(status), "Error");
        };
    }
}
