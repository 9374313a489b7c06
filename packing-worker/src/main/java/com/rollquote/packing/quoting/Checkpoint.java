package com.rollquote.packing.quoting;

import com.rollquote.model.json.StoredJson;
import com.rollquote.model.solving.Solution;
import com.rollquote.packing.problem.Standing;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a search stands: what is known of each product that has had a turn, by the product's index. */
record Checkpoint(int version, Map<Integer, Standing> standings) {
    private static final int VERSION = 1;

    static String write(Map<Integer, Standing> standings) {
        return StoredJson.write(new Checkpoint(VERSION, standings));
    }

    static Map<Integer, Standing> standingsOf(@Nullable Solution start) {
        String stored = start == null ? null : start.checkpoint();
        return stored == null
                ? Map.of()
                : StoredJson.read(stored, Checkpoint.class).standings();
    }
}
