package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A plan's cuts, roll by roll. Rolls, walls and strips count from one here, as people count them. */
final class CutList {
    private static final int NARROWEST_COLUMN = 9;

    private final JsonNode request;
    private final Measures measures;
    private final String cutFormat;
    private final List<String> lines = new ArrayList<>();

    private CutList(JsonNode request, JsonNode quote) {
        this.request = request;
        this.measures = Measures.of(quote);
        this.cutFormat = "  at %-" + widest(quote, "start", measures::position) + "s cut %-"
                + widest(quote, "length", measures::cut) + "s %s";
    }

    private static int widest(JsonNode quote, String field, Function<BigDecimal, String> wording) {
        return quote.findValues(field).stream()
                .mapToInt(number -> wording.apply(number.decimalValue()).length())
                .reduce(NARROWEST_COLUMN, Math::max);
    }

    static List<String> of(JsonNode request, JsonNode quote) {
        CutList list = new CutList(request, quote);
        list.addWallpaper(quote.path("result").path("strips"));
        list.addGroupedRolls(quote.path("result").path("rolls"));
        return list.lines;
    }

    private void addWallpaper(JsonNode strips) {
        Map<Integer, Map<Integer, List<JsonNode>>> byProductAndRoll = new TreeMap<>();
        for (JsonNode strip : strips) {
            byProductAndRoll
                    .computeIfAbsent(strip.path("product").asInt(), product -> new TreeMap<>())
                    .computeIfAbsent(strip.path("roll").asInt(), roll -> new ArrayList<>())
                    .add(strip);
        }
        byProductAndRoll.forEach((product, rolls) -> {
            String of = byProductAndRoll.size() == 1
                    ? ""
                    : " of " + Wording.nameOf(request.path("products"), product, "product");
            int number = 1;
            for (List<JsonNode> roll : rolls.values()) {
                lines.add("Roll " + number++ + of);
                roll.stream()
                        .sorted(Comparator.comparing(
                                strip -> strip.path("start").decimalValue()))
                        .forEach(strip -> addCut(strip, placeOf(strip)));
            }
        });
    }

    private String placeOf(JsonNode strip) {
        JsonNode rooms = request.path("rooms");
        int room = strip.path("room").asInt();
        String place = (rooms.size() > 1 ? Wording.nameOf(rooms, room, "room") + ", " : "")
                + Wording.nameOf(
                        rooms.path(room).path("walls"), strip.path("wall").asInt(), "wall")
                + ", strip " + (strip.path("column").asInt() + 1);
        return strip.path("saved").decimalValue().signum() > 0 ? place + " (part it at the opening)" : place;
    }

    private void addGroupedRolls(JsonNode groups) {
        long first = 1;
        for (JsonNode group : groups) {
            long last = first + group.path("count").asLong() - 1;
            lines.add(first == last ? "Roll " + first : "Rolls " + first + " to " + last + ", each");
            for (JsonNode cut : group.path("cuts")) {
                addCut(
                        cut,
                        Wording.nameOf(request.path("strips"), cut.path("strip").asInt(), "strip"));
            }
            first = last + 1;
        }
    }

    private void addCut(JsonNode cut, String purpose) {
        lines.add(String.format(
                cutFormat,
                measures.position(cut.path("start").decimalValue()),
                measures.cut(cut.path("length").decimalValue()),
                purpose));
    }
}
