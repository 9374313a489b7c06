package com.rollquote.gateway.problems;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.model.request.Fault;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

/** An error to answer with. Its message is the problem's {@code detail}. */
public final class Problem extends RuntimeException {
    private static final String MEDIA_TYPE = "application/problem+json";

    private final int status;
    private final transient List<Fault> faults;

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

    public static Problem noSuchQuote(Object id) {
        return new Problem(404, "There is no quote with the id " + id + ".");
    }

    public static Problem tooLarge(String detail) {
        return new Problem(413, detail);
    }

    Response.ResponseBuilder response() {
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
        return Response.status(status).type(MEDIA_TYPE).entity(json);
    }

    private String title() {
        return switch (status) {
            case 413 -> "Content Too Large";
            case 422 -> "Unprocessable Content";
            default -> Objects.toString(Response.Status.fromStatusCode(status), "Error");
        };
    }
}
