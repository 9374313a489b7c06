package com.rollquote.jobs.work;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.util.List;
import java.util.Objects;

/** Why a quote failed, as the API tells it. */
record Failure(String code, String detail, List<Fault> errors) {
    static Failure refused(RefusalException refusal) {
        return new Failure("cannot-be-quoted", "The request cannot be quoted.", refusal.faults());
    }

    static Failure threw(Throwable last) {
        String reason =
                Objects.requireNonNullElse(last.getMessage(), last.getClass().getSimpleName());
        return new Failure(
                "job-failed", "The job failed " + Job.MAX_TRIES + " times. The last reason: " + reason, List.of());
    }

    static Failure crashed() {
        return new Failure(
                "job-crashed",
                "The job was tried " + Job.MAX_TRIES + " times, and the last try ended with the death of its process.",
                List.of());
    }

    String json() {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("code", code).put("detail", detail);
        ArrayNode faults = json.putArray("errors");
        errors.forEach(
                fault -> faults.addObject().put("pointer", fault.pointer()).put("detail", fault.detail()));
        return json.toString();
    }
}
