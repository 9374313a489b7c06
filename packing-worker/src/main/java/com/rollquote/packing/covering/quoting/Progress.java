package com.rollquote.packing.covering.quoting;

import com.rollquote.model.json.StoredJson;
import com.rollquote.model.solving.Solution;
import java.util.Map;

/**
 * Where a search stands. The coverings themselves are in the plan.
 *
 * @param rounds by product that is still open, the round that it is in
 */
record Progress(int version, Map<Integer, Integer> rounds) {
    private static final int VERSION = 1;

    static String write(Map<Integer, Integer> rounds) {
        return StoredJson.write(new Progress(VERSION, rounds));
    }

    static Map<Integer, Integer> roundsOf(Solution solution) {
        String stored = solution.checkpoint();
        return stored == null
                ? Map.of()
                : StoredJson.read(stored, Progress.class).rounds();
    }
}
