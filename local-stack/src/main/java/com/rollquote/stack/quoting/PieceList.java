package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A plan's pieces, roll by roll, each with the corner of its bounds: so far along the roll, and so far across. */
final class PieceList {
    private PieceList() {}

    static List<String> of(JsonNode request, JsonNode quote) {
        Measures measures = Measures.of(quote);
        List<JsonNode> placements =
                quote.path("result").path("placements").valueStream().toList();
        List<String> corners = placements.stream()
                .map(placed -> corner(placed.path("outline"), measures))
                .toList();
        List<String> sizes = placements.stream()
                .map(placed -> size(placed.path("outline"), measures))
                .toList();
        String format = "  at %-" + widest(corners) + "s  cut %-" + widest(sizes) + "s  %s";
        List<String> lines = new ArrayList<>();
        int roll = -1;
        for (int index = 0; index < placements.size(); index++) {
            JsonNode placed = placements.get(index);
            if (placed.path("roll").asInt() != roll) {
                roll = placed.path("roll").asInt();
                lines.add("Roll " + (roll + 1));
            }
            lines.add(String.format(
                    format, corners.get(index), sizes.get(index), purpose(request, placed, placements, measures)));
        }
        return lines;
    }

    private static String corner(JsonNode outline, Measures measures) {
        return measures.position(least(outline, 0)) + " along, " + measures.position(least(outline, 1)) + " across";
    }

    private static String size(JsonNode outline, Measures measures) {
        return measures.size(extent(outline, 0), extent(outline, 1));
    }

    private static String purpose(JsonNode request, JsonNode placed, List<JsonNode> placements, Measures measures) {

        int corners = placed.path("outline").size();
        int rotation = placed.path("rotation").asInt();
        return nameOf(request, placed.path("source").asText())
                + part(placed, placements, measures)
                + (corners > 4 ? ", an outline of " + corners + " corners" : "")
                + (rotation > 0 ? ", turned " + rotation + " degrees" : "");
    }

    /** A source is an entry of a list, as in {@code rooms/3}, or a covering's only room. */
    private static String nameOf(JsonNode request, String source) {
        int slash = source.indexOf('/');
        if (slash < 0) {
            return request.path(source).path("name").asText(source);
        }
        return Wording.nameOf(
                request.path(source.substring(0, slash)),
                Integer.parseInt(source.substring(slash + 1)),
                source.substring(0, slash - 1));
    }

    /** Where a piece goes, if its room or stair has several. */
    private static String part(JsonNode placed, List<JsonNode> placements, Measures measures) {
        if (placements.stream()
                        .filter(other -> other.path("source").equals(placed.path("source")))
                        .count()
                == 1) {
            return "";
        }
        if (placed.has("covers")) {
            return ", from " + measures.point(least(placed.path("covers"), 0), least(placed.path("covers"), 1));
        }
        if (placed.has("winder")) {
            return ", winder " + (placed.path("winder").asInt() + 1);
        }
        return placed.has("firstStep")
                ? ", from step " + (placed.path("firstStep").asInt() + 1)
                : "";
    }

    private static BigDecimal least(JsonNode outline, int axis) {
        return Collections.min(coordinates(outline, axis));
    }

    private static BigDecimal extent(JsonNode outline, int axis) {
        return Collections.max(coordinates(outline, axis)).subtract(least(outline, axis));
    }

    private static List<BigDecimal> coordinates(JsonNode outline, int axis) {
        return outline.valueStream()
                .map(corner -> corner.path(axis).decimalValue())
                .toList();
    }

    private static int widest(List<String> cells) {
        return cells.stream().mapToInt(String::length).max().orElse(1);
    }
}
