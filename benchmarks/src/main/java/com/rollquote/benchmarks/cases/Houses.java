package com.rollquote.benchmarks.cases;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Seeded flooring requests, in centimetres. */
public final class Houses {
    private static final int DOOR = 80;

    private final SplittableRandom random;
    private final ObjectNode request =
            JsonNodeFactory.instance.objectNode().put("kind", "flooring").put("unit", "cm");
    private final ArrayNode rooms = request.putArray("rooms");

    private Houses(long seed) {
        random = new SplittableRandom(seed);
    }

    /**
     * 4 to 10 rooms with a door each, a hall and a stair, on a 4 m roll. Of every five houses, one may also take a 5 m
     * roll, one has a pattern, and one allows seams wherever they save carpet.
     */
    public static ObjectNode house(int seed) {
        return new Houses(seed).makeHouse(Math.floorMod(seed, 5));
    }

    /** Bedrooms of five types with a bathroom cut out of one corner, some odd rooms, and corridors; all one pile. */
    public static ObjectNode hotel(int seed, int rooms) {
        return new Houses(seed).makeHotel(rooms);
    }

    private ObjectNode makeHouse(int variant) {
        ArrayNode products = request.putArray("products");
        ObjectNode product = products.addObject().put("rollWidth", 400);
        switch (variant) {
            case 2 -> products.addObject().put("rollWidth", 500);
            case 3 -> product.put("repeatLength", between(30, 90)).put("repeatWidth", 50);
            case 4 -> request.put("seamPolicy", "cheapest");
            default -> {}
        }
        int count = between(4, 10);
        add("downstairs", withNotch(between(350, 650), between(200, 320), 100, 110));
        add("downstairs", anyRoom(between(450, 720), between(360, 520)));
        for (int room = 1; room < count; room++) {
            boolean isSmall = random.nextInt(5) == 0;
            int[] corners = isSmall
                    ? rectangle(between(110, 240), between(100, 200))
                    : anyRoom(between(270, 520), between(240, 440));
            add(room % 3 == 0 ? null : room % 3 == 1 ? "upstairs" : "downstairs", corners);
        }
        ObjectNode stair = request.putArray("stairs")
                .addObject()
                .put("width", between(76, 100))
                .put("tread", between(22, 26))
                .put("riser", between(18, 21))
                .put("steps", between(10, 14))
                .put("minStepsPerPiece", between(1, 3));
        for (int winders = random.nextInt(3) == 0 ? 3 : 0; winders > 0; winders--) {
            stair.withArrayProperty("winders")
                    .addObject()
                    .put("width", between(100, 130))
                    .put("tread", between(50, 70));
        }
        return request;
    }

    private ObjectNode makeHotel(int count) {
        request.putArray("products").addObject().put("rollWidth", 400);
        List<int[]> types = Stream.generate(
                        () -> withNotch(between(550, 750), between(340, 480), between(350, 480), between(130, 170)))
                .limit(5)
                .toList();
        for (int room = 0; room < count; room++) {
            add(
                    "floor",
                    switch (room % 10) {
                        case 0 -> rectangle(between(900, 1_800), between(150, 190));
                        case 1, 2 -> anyRoom(between(250, 800), between(220, 600));
                        default -> types.get(random.nextInt(types.size()));
                    });
        }
        return request;
    }

    /** The door is in the first wall, which runs along x from the origin. */
    private void add(@Nullable String pileGroup, int[] corners) {
        ObjectNode room = rooms.addObject().put("pileGroup", pileGroup);
        ArrayNode outline = room.putArray("outline");
        boolean isTurned = random.nextBoolean();
        for (int index = 0; index < corners.length; index += 2) {
            point(outline.addArray(), corners[index], corners[index + 1], isTurned);
        }
        int jamb = between(10, corners[2] - DOOR - 10);
        ObjectNode door = room.putArray("doors").addObject();
        point(door.putArray("from"), jamb, 0, isTurned);
        point(door.putArray("to"), jamb + DOOR, 0, isTurned);
    }

    private static void point(ArrayNode point, int x, int y, boolean isTurned) {
        point.add(isTurned ? y : x).add(isTurned ? x : y);
    }

    private int[] anyRoom(int length, int width) {
        int third = length / 3;
        int depth = between(35, 70);
        return switch (random.nextInt(6)) {
            case 0, 1 -> withNotch(length, width, between(length / 2, length - 50), between(width / 2, width - 50));
            case 2 ->
                new int[] {
                    0,
                    0,
                    length,
                    0,
                    length,
                    width,
                    length - 40,
                    width,
                    length - 90,
                    width + depth,
                    90,
                    width + depth,
                    40,
                    width,
                    0,
                    width
                };
            case 3 ->
                new int[] {
                    0,
                    0,
                    length,
                    0,
                    length,
                    width,
                    2 * third,
                    width,
                    2 * third,
                    width - 35,
                    third,
                    width - 35,
                    third,
                    width,
                    0,
                    width
                };
            default -> rectangle(length, width);
        };
    }

    private static int[] rectangle(int length, int width) {
        return new int[] {0, 0, length, 0, length, width, 0, width};
    }

    private static int[] withNotch(int length, int width, int notchX, int notchY) {
        return new int[] {0, 0, length, 0, length, notchY, notchX, notchY, notchX, width, 0, width};
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }
}
