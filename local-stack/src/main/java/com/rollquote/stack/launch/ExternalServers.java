package com.rollquote.stack.launch;

import com.rollquote.stack.supervision.StackException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Kafka and a PostgreSQL that run elsewhere. The addresses alone never choose them, as a shell may hold production's. */
final class ExternalServers {
    private static final String SWITCH = "ROLLQUOTE_EXTERNAL_SERVERS";

    private ExternalServers() {}

    static boolean areChosen() {
        return Boolean.parseBoolean(System.getenv(SWITCH));
    }

    /** The addresses. The services inherit credentials and any other setting. */
    static Map<String, String> clientSettings() {
        return Stream.of("KAFKA_BOOTSTRAP_SERVERS", "QUARKUS_DATASOURCE_JDBC_URL")
                .collect(Collectors.toMap(name -> name, ExternalServers::required));
    }

    private static String required(String name) {
        String value = System.getenv(name);
        if (value == null || value.isBlank()) {
            throw new StackException(SWITCH + " is true, but " + name + " is not set. Set both, or neither.");
        }
        return value;
    }
}
