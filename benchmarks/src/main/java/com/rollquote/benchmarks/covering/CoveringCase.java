package com.rollquote.benchmarks.covering;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.CoveringRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A room to cover.
 *
 * @param published the front to match or beat, as lengths in the request's unit by count of pieces
 */
record CoveringCase(String name, CoveringRequest request, Map<Integer, BigDecimal> published) {
    /** Reads lines of {@code {name, request, expect: {front: [[pieces, length]]}}}. */
    static List<CoveringCase> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank())
                .map(CoveringCase::parse)
                .toList();
    }

    /** Rooms of the shapes that the papers leave open, in cm, from a roll 2 m wide. */
    static List<CoveringCase> shapes(int maxPieces) {
        return List.of(
                shape("L", maxPieces, "[0,0],[731,0],[731,317],[443,317],[443,569],[0,569]"),
                shape("U", maxPieces, "[0,0],[827,0],[827,541],[563,541],[563,233],[271,233],[271,487],[0,487]"),
                shape("T", maxPieces, "[229,0],[488,0],[488,311],[717,311],[717,587],[0,587],[0,311],[229,311]"),
                shape("Z", maxPieces, "[0,0],[463,0],[463,191],[751,191],[751,523],[288,523],[288,332],[0,332]"),
                shape("100 corners", maxPieces, alcoves()));
    }

    boolean isMatchedBy(CoveringPlan plan) {
        Unit unit = request.terms().unit();
        return published.entrySet().stream()
                .allMatch(point -> plan.options().stream()
                        .anyMatch(option -> option.placements().size() <= point.getKey()
                                && unit.measure(option.cutting().length()).compareTo(point.getValue()) <= 0));
    }

    /** Two long walls, each of 25 steps. */
    private static String alcoves() {
        Deque<String> corners = new ArrayDeque<>();
        for (int step = 0; step < 25; step++) {
            for (int x : new int[] {37 * step, 37 * (step + 1)}) {
                corners.addLast("[" + x + "," + step * 29 % 71 + "]");
                corners.addFirst("[" + x + "," + (450 + step * 41 % 83) + "]");
            }
        }
        return String.join(",", corners);
    }

    private static CoveringCase shape(String name, int maxPieces, String corners) {
        return parse("""
                {"name": "%s", "request": {"kind": "covering", "unit": "cm", "maxPieces": %s,
                 "products": [{"rollWidth": 200}], "room": {"outline": [%s]}}}""".formatted(name, maxPieces, corners));
    }

    private static CoveringCase parse(String line) {
        JsonNode json = RequestJson.parse(line.getBytes(StandardCharsets.UTF_8));
        String name = json.path("name").asText("a case with no name");
        if (!(RequestReader.read(json.path("request")) instanceof CoveringRequest request)) {
            throw new IllegalArgumentException(name + " is not of the kind covering.");
        }
        Map<Integer, BigDecimal> published = new TreeMap<>();
        json.at("/expect/front")
                .forEach(point ->
                        published.put(point.path(0).asInt(), point.path(1).decimalValue()));
        return new CoveringCase(name, request, published);
    }
}
