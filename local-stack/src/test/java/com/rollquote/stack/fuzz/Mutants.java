package com.rollquote.stack.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.rollquote.stack.fixture.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The example requests, each with a few seeded changes. {@code -Dfuzz.seed} gives others. */
final class Mutants {
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "2",
            "90",
            "1000",
            "10000",
            "1000000",
            "0.00001",
            "0.001",
            "0.01",
            "2147483648",
            "9223372036854775808",
            "1e999999999",
            "1e-999999999",
            "0e999999999",
            "100e2147483647",
            "9".repeat(99),
            "0." + "3".repeat(97),
            "\"10000 m\"",
            "\"0.01 mm\"",
            "\"8' 6\\\"\"",
            "\"1/0\"",
            "\"1e9\"");
    private static final List<String> OTHERS = List.of(
            "null",
            "true",
            "\"\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "[]",
            "{}",
            "[[]]",
            "[{}]",
            "[0, 0]",
            "[90, 270]",
            "\"mm\"",
            "\"yd\"",
            "\"roll\"",
            "\"m2\"",
            "\"JPY\"",
            "\"offset\"",
            "\"pieces\"",
            "\"flooring\"");
    /** Fields that the examples leave out, by the list whose entries take them. */
    private static final Map<String, List<String>> OPTIONAL = Map.of(
            "",
                    List.of(
                            "resolution",
                            "trim",
                            "overlap",
                            "allowance",
                            "maxCrossSeams",
                            "minPieceWidth",
                            "minPieceLength",
                            "maxPieces"),
            "products", List.of("maxRollLength", "sheetLength", "edgeTrim", "repeatLength", "repeatWidth", "saleStep"),
            "walls", List.of("heightRight", "product"),
            "openings", List.of("left", "bottom"),
            "stairs", List.of("tuck", "maxPieces"));

    private record Place(String list, JsonNode container) {}

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));
    private final ObjectNode example;

    Mutants(Path example) throws IOException {
        this.example = ((ObjectNode) Json.read(Files.readString(example))).put("timeLimitSeconds", 0.1);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    String next() {
        ObjectNode request = example.deepCopy();
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            change(pick(placesIn("", request).toList()));
        }
        StringBuilder text = new StringBuilder(request.toString());
        if (random.nextInt(10) == 0) {
            text.setCharAt(random.nextInt(text.length()), (char) random.nextInt(256));
        }
        return text.toString();
    }

    private static Stream<Place> placesIn(String list, JsonNode node) {
        if (!node.isContainerNode() || node.isEmpty()) {
            return Stream.empty();
        }
        Stream<Place> within = node.isArray()
                ? node.valueStream().flatMap(entry -> placesIn(list, entry))
                : node.propertyStream().flatMap(field -> placesIn(field.getKey(), field.getValue()));
        return Stream.concat(Stream.of(new Place(list, node)), within);
    }

    private void change(Place place) {
        int sort = random.nextInt(6);
        if (place.container() instanceof ArrayNode list) {
            int index = random.nextInt(list.size());
            switch (sort) {
                case 0 -> list.remove(index);
                case 1 -> list.add(list.get(index).<JsonNode>deepCopy());
                default -> list.set(index, inPlaceOf(list.get(index)));
            }
        } else if (place.container() instanceof ObjectNode object) {
            String field = pick(object.propertyStream().map(Map.Entry::getKey).toList());
            switch (sort) {
                case 0 -> object.remove(field);
                case 1, 2 -> object.set(pick(OPTIONAL.getOrDefault(place.list(), List.of("name"))), oneOf(NUMBERS));
                default -> object.set(field, inPlaceOf(object.get(field)));
            }
        }
    }

    private JsonNode inPlaceOf(JsonNode value) {
        if (value.isNumber() && random.nextBoolean()) {
            BigDecimal factor = BigDecimal.valueOf(random.nextInt(1, 30), random.nextInt(0, 3));
            return Json.read(value.decimalValue().multiply(factor).toPlainString());
        }
        return oneOf(random.nextInt(4) < (value.isNumber() ? 3 : 1) ? NUMBERS : OTHERS);
    }

    private JsonNode oneOf(List<String> texts) {
        return new POJONode(new RawValue(pick(texts)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
