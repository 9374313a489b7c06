package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Cutting;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.solving.Solution;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a search stands.
 *
 * @param cuttings the best of each product, by the product's index
 * @param whatIfs the second solves that are done, in the order of the demand
 */
record Checkpoint(int version, Map<Integer, Cutting> cuttings, List<Advice.Outcome> whatIfs) {
    private static final int VERSION = 1;

    static String write(Map<Integer, Cutting> cuttings, List<Advice.Outcome> whatIfs) {
        return StoredJson.write(new Checkpoint(VERSION, cuttings, whatIfs));
    }

    static Checkpoint of(@Nullable Solution start) {
        String stored = start == null ? null : start.checkpoint();
        return stored == null
                ? new Checkpoint(VERSION, Map.of(), List.of())
                : StoredJson.read(stored, Checkpoint.class);
    }
}
