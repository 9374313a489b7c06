package com.rollquote.benchmarks.packing;

import com.rollquote.packing.problem.Run;
import java.util.ArrayList;
import java.util.List;

/** The dominating partitions of a run: those that cannot be cut further within its limits. */
final class Partitions {
    private Partitions() {}

    /** Each has an entry for every part that the run may have, the longest first, and 0 for one that is absent. */
    static List<long[]> of(Run run) {
        List<long[]> found = new ArrayList<>();
        extend(run, new long[run.maxParts()], 0, run.steps(), found);
        return found;
    }

    private static void extend(Run run, long[] parts, int next, long stepsLeft, List<long[]> found) {
        if (stepsLeft == 0 && (next == parts.length || parts[0] < 2 * run.minSteps())) {
            found.add(parts.clone());
        }
        long most = next == 0 ? stepsLeft : Math.min(stepsLeft, parts[next - 1]);
        for (long steps = run.minSteps(); next < parts.length && steps <= most; steps++) {
            parts[next] = steps;
            extend(run, parts, next + 1, stepsLeft - steps, found);
            parts[next] = 0;
        }
    }
}
