package com.rollquote.benchmarks.cutstock;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * A request to solve.
 *
 * @param optimum the least number of rolls, where the file says that it is proven
 */
record Case(String name, QuoteRequest request, OptionalLong optimum) {
    static Case generated(String name, JsonNode request) {
        return new Case(name, RequestReader.read(request), OptionalLong.empty());
    }

    /**
     * Reads lines of {@code {name, request, expect: {best, proven}}}.
     *
     * @throws IOException with the line's number if one cannot be quoted
     */
    static List<Case> read(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (int number = 1; number <= lines.size(); number++) {
            try {
                if (!lines.get(number - 1).isBlank()) {
                    cases.add(parse(lines.get(number - 1), "line " + number));
                }
            } catch (MalformedJsonException | RefusalException e) {
                throw new IOException(file + ", line " + number + ": " + e.getMessage(), e);
            }
        }
        return cases;
    }

    private static Case parse(String line, String defaultName) {
        JsonNode json = RequestJson.parse(line.getBytes(StandardCharsets.UTF_8));
        JsonNode best = json.at("/expect/best");
        boolean proven = best.isNumber() && json.at("/expect/proven").asBoolean();
        return new Case(
                json.path("name").asText(defaultName),
                RequestReader.read(json.path("request")),
                proven ? OptionalLong.of(best.asLong()) : OptionalLong.empty());
    }
}
