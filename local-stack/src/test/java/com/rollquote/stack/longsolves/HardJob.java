package com.rollquote.stack.longsolves;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A request that no solver finishes within a test: 4,500 strips of different lengths, to the micrometre, that fill 1,500
 * rolls exactly, three to a roll. Only a plan with no waste at all meets the bound.
 */
public final class HardJob {
    private static final int ROLLS = 1_500;
    private static final int WALLS_PER_ROOM = 100;
    private static final int ROLL_MICROMETRES = 10_000_000;

    private HardJob() {}

    public static ObjectNode lasting(double seconds) {
        ObjectNode request = (ObjectNode) Json.read("""
                {"kind": "wallpaper", "unit": "mm", "trim": 0, "products": [{"rollWidth": 500, "rollLength": 10000}]}""");
        ArrayNode rooms = request.put("timeLimitSeconds", seconds).putArray("rooms");
        List<Integer> heights = heightsInMicrometres();
        for (int first = 0; first < heights.size(); first += WALLS_PER_ROOM) {
            ArrayNode walls = rooms.addObject().putArray("walls");
            heights.subList(first, first + WALLS_PER_ROOM)
                    .forEach(
                            height -> walls.addObject().put("width", 500).put("height", BigDecimal.valueOf(height, 3)));
        }
        return request;
    }

    private static List<Integer> heightsInMicrometres() {
        Random random = new Random(1);
        List<Integer> heights = new ArrayList<>();
        for (int roll = 0; roll < ROLLS; roll++) {
            int first = random.nextInt(3_000_000, 3_700_000);
            int second = random.nextInt(3_000_000, 3_700_000);
            heights.addAll(List.of(first, second, ROLL_MICROMETRES - first - second));
        }
        Collections.shuffle(heights, random);
        return heights;
    }
}
