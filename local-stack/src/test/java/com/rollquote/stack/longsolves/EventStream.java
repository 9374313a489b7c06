package com.rollquote.stack.longsolves;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A client of server-sent events. */
final class EventStream implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 90_000;

    record Event(String name, JsonNode quote) {}

    private final HttpURLConnection connection;
    private final BufferedReader lines;

    EventStream(URI address) throws IOException {
        connection = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Accept", "text/event-stream");
        connection.setReadTimeout(PATIENCE_MILLIS);
        lines = new BufferedReader(new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8));
    }

    /** Empty once the server has closed the stream. */
    Optional<Event> next() throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!line.isEmpty()) {
                String[] field = line.split(":", 2);
                fields.put(field[0], field[1].strip());
            } else if (fields.containsKey("data")) {
                return Optional.of(new Event(fields.get("event"), Json.read(fields.get("data"))));
            }
        }
        return Optional.empty();
    }

    List<Event> rest() throws IOException {
        List<Event> events = new ArrayList<>();
        for (Optional<Event> event = next(); event.isPresent(); event = next()) {
            events.add(event.get());
        }
        return events;
    }

    @Override
    public void close() {
        connection.disconnect();
    }
}
