package com.rollquote.jobs.outbox;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.model.demand.Worker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the consumers of a topic that a quote awaits them. All else about the quote stays in PostgreSQL. */
public record JobMessage(String topic, UUID quoteId) {
    public static final String ANALYZER_TOPIC = "quote-requests";

    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static JobMessage forAnalyzer(UUID quoteId) {
        return new JobMessage(ANALYZER_TOPIC, quoteId);
    }

    public static JobMessage forWorker(Worker worker, UUID quoteId) {
        return new JobMessage(topicOf(worker), quoteId);
    }

    public static String topicOf(Worker worker) {
        return worker.name().toLowerCase(Locale.ROOT) + "-jobs";
    }

    /** The analyzer's topic, and then each worker's. */
    public static List<String> topics() {
        return Stream.concat(
                        Stream.of(ANALYZER_TOPIC), Stream.of(Worker.values()).map(JobMessage::topicOf))
                .toList();
    }

    /** Reads a record's value, or throws an {@link IllegalArgumentException} that says why it cannot. */
    public static JobMessage read(String topic, byte @Nullable [] value) {
        JsonNode message;
        try {
            message = JSON.readTree(value == null ? new byte[0] : value);
        } catch (IOException e) {
            throw new IllegalArgumentException("The message is not JSON.", e);
        }
        JsonNode version = message.path("version");
        if (!version.isInt() || version.intValue() != VERSION) {
            throw new IllegalArgumentException("The message's version is not " + VERSION + ".");
        }
        try {
            return new JobMessage(topic, UUID.fromString(message.path("quoteId").asText()));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("The message's quoteId is not a UUID.", e);
        }
    }

    byte[] key() {
        return quoteId.toString().getBytes(StandardCharsets.UTF_8);
    }

    byte[] value() {
        return JSON.createObjectNode()
                .put("version", VERSION)
                .put("quoteId", quoteId.toString())
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }
}
