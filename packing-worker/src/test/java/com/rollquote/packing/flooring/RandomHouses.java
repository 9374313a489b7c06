package com.rollquote.packing.flooring;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Flooring requests in which every field is sometimes given. Sizes are in centimetres, or in half inches. */
final class RandomHouses {
    private final Random random;
    private final double scale;

    private RandomHouses(Random random) {
        this.random = random;
        scale = random.nextInt(4) == 0 ? 0.5 : 1;
    }

    static String json(Random random) {
        return new RandomHouses(random).request().toString();
    }

    private ObjectNode request() {
        ObjectNode request =
                JsonNodeFactory.instance.objectNode().put("kind", "flooring").put("unit", scale == 1 ? "cm" : "in");
        request.put("seamPolicy", random.nextBoolean() ? "fewest" : "cheapest").put("maxCrossSeams", random.nextInt(4));
        sometimes(request, "allowance", 0, 20);
        sometimes(request, "minPieceWidth", 5, 60);
        sometimes(request, "minPieceLength", 30, 200);
        sometimes(request, "resolution", 1, 10);
        for (int products = 1 + random.nextInt(2); products > 0; products--) {
            ObjectNode product =
                    request.withArrayProperty("products").addObject().put("rollWidth", size(300, 500));
            sometimes(product, "edgeTrim", 1, 30);
            sometimes(product, "repeatLength", 10, 100);
            sometimes(product, "repeatWidth", 10, 100);
            sometimes(product, "maxRollLength", 900, 2_000);
            sometimes(product, "saleStep", 10, 50);
        }
        for (int rooms = 1 + random.nextInt(4); rooms > 0; rooms--) {
            room(request.withArrayProperty("rooms").addObject());
        }
        if (random.nextBoolean()) {
            ObjectNode stair = request.putArray("stairs")
                    .addObject()
                    .put("width", size(70, 200))
                    .put("tread", size(20, 30))
                    .put("riser", size(17, 22))
                    .put("steps", 4 + random.nextInt(20))
                    .put("minStepsPerPiece", 1 + random.nextInt(3))
                    .put("maxPieces", 2 + random.nextInt(12));
            stair.putArray("winders").addObject().put("width", size(90, 130)).put("tread", size(40, 70));
        }
        return request;
    }

    /** A straight wall with a door, and opposite it a skyline of steps and slopes. */
    private void room(ObjectNode room) {
        List<double[]> corners = new ArrayList<>(List.of(new double[] {0, 0}));
        double x = 0;
        for (int bays = 1 + random.nextInt(3); bays > 0; bays--) {
            double depth = size(100, 800);
            corners.add(new double[] {x, depth});
            x += size(100, 260);
            corners.add(new double[] {x, random.nextInt(4) == 0 ? size(100, 800) : depth});
        }
        corners.add(new double[] {x, 0});
        corners.forEach(corner ->
                room.withArrayProperty("outline").addArray().add(corner[0]).add(corner[1]));
        double jamb = size(0, (int) (x / scale) - 80);
        ObjectNode door = room.putArray("doors").addObject();
        door.putArray("from").add(jamb).add(0);
        door.putArray("to").add(jamb + 80 * scale).add(0);
        room.put("fillSide", List.of("low", "high", "either").get(random.nextInt(3)));
        room.put("pileGroup", random.nextBoolean() ? "floor" : null)
                .put("maxSeams", random.nextInt(4) == 0 ? Integer.valueOf(1 + random.nextInt(4)) : null);
    }

    private void sometimes(ObjectNode holder, String field, int least, int most) {
        if (random.nextInt(3) == 0) {
            holder.put(field, size(least, most));
        }
    }

    private double size(int least, int most) {
        return scale * (least + random.nextInt(most - least + 1));
    }
}
