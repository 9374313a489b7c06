package com.rollquote.benchmarks.cases;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;

/** Seeded carpet jobs on a 4 m roll, in millimetres: rooms, a third of them L-shaped, and a stair. */
public final class CarpetJobs {
    private static final int STAIR_PIECES = 5;

    private CarpetJobs() {}

    /** With so many placed pieces at the most, the stair's among them. */
    public static ObjectNode of(long seed, int placed) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode request =
                JsonNodeFactory.instance.objectNode().put("kind", "pieces").put("unit", "mm");
        request.putArray("products").addObject().put("rollWidth", 4_000);
        ArrayNode pieces = request.putArray("pieces");
        for (int room = STAIR_PIECES; room < placed; room++) {
            addRoom(pieces.addObject(), random);
        }
        request.putArray("stairs")
                .addObject()
                .put("width", random.nextInt(800, 1_000))
                .put("stepLength", random.nextInt(430, 520))
                .put("steps", random.nextInt(11, 16))
                .put("minStepsPerPiece", 2)
                .put("maxPieces", STAIR_PIECES);
        return request;
    }

    private static void addRoom(ObjectNode piece, SplittableRandom random) {
        boolean isLarge = random.nextBoolean();
        int length = isLarge ? random.nextInt(2_000, 5_500) : random.nextInt(600, 2_500);
        int width = isLarge ? random.nextInt(1_800, 3_900) : random.nextInt(400, 1_800);
        if (random.nextInt(3) > 0) {
            piece.put("length", length)
                    .put("width", width)
                    .putArray("rotations")
                    .add(0)
                    .add(90 * random.nextInt(2));
            return;
        }
        int notchX = random.nextInt(length / 3, 3 * length / 4);
        int notchY = random.nextInt(width / 3, 3 * width / 4);
        ArrayNode outline = piece.putArray("outline");
        int[] corners = {0, 0, length, 0, length, notchY, notchX, notchY, notchX, width, 0, width};
        for (int corner = 0; corner < corners.length; corner += 2) {
            outline.addArray().add(corners[corner]).add(corners[corner + 1]);
        }
        piece.putArray("rotations").add(0).add(180);
    }
}
