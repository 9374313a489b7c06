package com.rollquote.benchmarks.cutstock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded requests, in millimetres. */
public final class Orders {
    private static final int[] REPEATS = {265, 320, 530, 640, 760};
    private static final int[] ROLL_LENGTHS = {6_000, 10_000, 25_000, 50_000};

    /** Which heights differ within an order. */
    enum Heights {
        BY_ROOM,
        BY_WALL
    }

    private Orders() {}

    public static JsonNode oneRoom(long seed) {
        return patternedRooms(seed, 1, Heights.BY_ROOM, "fromLeft");
    }

    /** The seed runs through the repeats, straight and half-drop matches, and both roll starts. */
    static JsonNode patternedRooms(long seed, int rooms, Heights heights, String layout) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode request =
                request("wallpaper").put("layout", layout).put("rollStart", (seed & 2) == 0 ? "unknown" : "aligned");
        request.withArray("products")
                .addObject()
                .put("rollWidth", 530)
                .put("rollLength", 10_050)
                .put("match", (seed & 1) == 0 ? "straight" : "offset")
                .put("repeat", REPEATS[Math.floorMod(seed, REPEATS.length)]);
        for (int room = 0; room < rooms; room++) {
            addWalls(request.withArray("rooms").addObject().withArray("walls"), heights, random);
        }
        return request;
    }

    /** Lengths from a twentieth to a half of the roll; the seed runs through the rolls' lengths. */
    static JsonNode cutList(long seed, int lengths, int strips) {
        SplittableRandom random = new SplittableRandom(seed);
        int roll = ROLL_LENGTHS[Math.floorMod(seed, ROLL_LENGTHS.length)];
        int[] quantities = new int[lengths];

        int[] shares = random.ints(lengths, 1, 100).toArray();
        long allShares = Arrays.stream(shares).sum();
        Arrays.setAll(quantities, line -> 1 + (int) ((long) (strips - lengths) * shares[line] / allShares));
        quantities[0] += strips - Arrays.stream(quantities).sum();
        int[] sizes = random.ints(roll / 20, roll / 2).distinct().limit(lengths).toArray();
        ObjectNode request = request("strips");
        request.withArray("products").addObject().put("rollLength", roll);
        for (int line = 0; line < lengths; line++) {
            request.withArray("strips").addObject().put("length", sizes[line]).put("quantity", quantities[line]);
        }
        return request;
    }

    /** Four walls; the first has a door of unknown position, and the second a measured window. */
    private static void addWalls(ArrayNode walls, Heights heights, SplittableRandom random) {
        int height = random.nextInt(2_300, 3_200);
        int[] widths = random.ints(2, 2_500, 6_000).toArray();
        for (int wall = 0; wall < 4; wall++) {
            int lower = heights == Heights.BY_WALL ? random.nextInt(200) : 0;
            walls.addObject().put("width", widths[wall % 2]).put("height", height - lower);
        }
        walls.get(0)
                .withArrayProperty("openings")
                .addObject()
                .put("width", 10 * random.nextInt(80, 160))
                .put("height", 2_000);
        walls.get(1)
                .withArrayProperty("openings")
                .addObject()
                .put("width", 10 * random.nextInt(90, 180))
                .put("height", 1_100)
                .put("left", 10 * random.nextInt(20, 70))
                .put("bottom", 900);
    }

    private static ObjectNode request(String kind) {
        return JsonNodeFactory.instance.objectNode().put("kind", kind).put("unit", "mm");
    }
}
