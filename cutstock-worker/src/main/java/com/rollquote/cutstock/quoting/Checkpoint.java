package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Cutting;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.solving.Solution;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a search stands: the best cutting of each product, by the product's index. */
record Checkpoint(int version, Map<Integer, Cutting> cuttings) {
    private static final int VERSION = 1;

    static String write(Map<Integer, Cutting> cuttings) {
        return StoredJson.write(new Checkpoint(VERSION, cuttings));
    }

    static Map<Integer, Cutting> cuttingsOf(@Nullable Solution start) {
        String stored = start == null ? null : start.checkpoint();
        return stored == null
                ? Map.of()
                : StoredJson.read(stored, Checkpoint.class).cuttings();
    }
}
