package com.rollquote.benchmarks.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A request to solve.
 *
 * @param best the least objective known, in the request's unit or in rolls
 * @param isProven whether that is the optimum
 */
public record Case(String name, QuoteRequest request, Optional<BigDecimal> best, boolean isProven) {
    public static Case generated(String name, JsonNode request) {
        return new Case(name, RequestReader.read(request), Optional.empty(), false);
    }

    /**
     * Reads lines of {@code {name, request, expect: {best, proven}}}.
     *
     * @throws IOException with the line's number if one cannot be quoted
     */
    public static List<Case> read(Path file) throws IOException {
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

    /** The least number of rolls, where it is proven. */
    public OptionalLong optimum() {
        return best.filter(value -> isProven).stream()
                .mapToLong(BigDecimal::longValue)
                .findFirst();
    }

    private static Case parse(String line, String defaultName) {
        JsonNode json = RequestJson.parse(line.getBytes(StandardCharsets.UTF_8));
        return new Case(
                json.path("name").asText(defaultName),
                RequestReader.read(json.path("request")),
                Optional.of(json.at("/expect/best")).filter(JsonNode::isNumber).map(JsonNode::decimalValue),
                json.at("/expect/proven").asBoolean());
    }
}
