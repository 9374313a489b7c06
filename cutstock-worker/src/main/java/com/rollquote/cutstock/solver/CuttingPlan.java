package com.rollquote.cutstock.solver;

import java.util.List;

/**
 * Rolls that yield exactly the quantities asked for.
 *
 * @param chosen the option taken of each of the problem's choices
 */
public record CuttingPlan(List<Batch> batches, List<Integer> chosen) {
    public CuttingPlan {
        batches = List.copyOf(batches);
        chosen = List.copyOf(chosen);
    }

    public CuttingPlan(List<Batch> batches) {
        this(batches, List.of());
    }

    /** Rolls that are cut alike: the runs in order, each strip at its {@link Stock#nextStart}. */
    public record Batch(long rolls, List<Run> runs) {
        public Batch {
            runs = List.copyOf(runs);
        }
    }

    /** Strips of one item that follow each other on a roll. {@code item} indexes {@link CuttingProblem#itemsWith}. */
    public record Run(int item, long times) {}

    public long rolls() {
        return batches.stream().mapToLong(Batch::rolls).sum();
    }
}
