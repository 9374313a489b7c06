package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/**
 * What the gateway said: a quote, or a problem.
 *
 * @param text the body exactly as it came
 */
public record Answer(int status, String text, JsonNode json) {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    static Answer of(int status, String text) {
        return new Answer(status, text, readOrMissing(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Takes bytes, so that a file's encoding is told from its start as the gateway tells it. */
    static JsonNode readOrMissing(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }

    public boolean isQuote() {
        return status / 100 == 2 && json.has("id") && json.has("status");
    }

    boolean isProblem() {
        return status >= 400 && (json.has("title") || json.has("detail"));
    }

    boolean isPending() {
        return isQuote()
                && Set.of("queued", "solving").contains(json.path("status").asText());
    }

    /** Whether this is a quote that finished without failing. */
    public boolean isDone() {
        return isQuote() && json.path("status").asText().equals("done");
    }
}
