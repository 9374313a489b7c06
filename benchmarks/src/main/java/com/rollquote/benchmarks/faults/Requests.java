package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.benchmarks.cases.CarpetJobs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** What a run asks to have quoted. */
final class Requests {

    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** Every other request is the one room; the others take turns. */
    private static final List<String> EXAMPLES =
            List.of("living-room", "cut-list", "carpet-pieces", "presents", "house", "vinyl-covering");

    /** Longer than a first plan takes, so that the harder examples pass through a slot. */
    private static final double TIME_LIMIT_SECONDS = 0.2;

    private static final int HARD_ROLLS = 1_500;
    private static final int ROLL_MICROMETRES = 10_000_000;

    private final List<ObjectNode> examples = new ArrayList<>();

    Requests(Path folder) throws IOException {
        for (String name : EXAMPLES) {
            examples.add(JSON.readValue(folder.resolve(name + ".json").toFile(), ObjectNode.class)
                    .put("timeLimitSeconds", TIME_LIMIT_SECONDS));
        }
    }

    ObjectNode oneRoom() {
        return examples.get(0);
    }

    ObjectNode ofTraffic(int number) {
        return number % 2 == 0 ? oneRoom() : examples.get(number / 2 % examples.size());
    }

    /** Takes all its time: the strips fill their rolls exactly, three to a roll, so only a perfect plan is proven. */
    static ObjectNode hardCutList(int seconds) {
        ObjectNode request =
                JsonNodeFactory.instance.objectNode().put("kind", "strips").put("unit", "mm");
        request.put("timeLimitSeconds", seconds)
                .putArray("products")
                .addObject()
                .put("rollLength", "10 m");
        ArrayNode strips = request.putArray("strips");
        SplittableRandom random = new SplittableRandom(1);
        for (int roll = 0; roll < HARD_ROLLS; roll++) {
            int[] lengths = random.ints(3, 3_000_000, 3_700_000).toArray();
            lengths[2] = ROLL_MICROMETRES - lengths[0] - lengths[1];
            Arrays.stream(lengths).forEach(length -> strips.addObject().put("length", BigDecimal.valueOf(length, 3)));
        }
        return request;
    }

    static ObjectNode hardCarpet() {
        return CarpetJobs.of(1, 80).put("timeLimitSeconds", 180);
    }
}
