package com.rollquote.cutstock.solver;

import java.util.List;

/** Rolls that yield exactly the quantities asked for. */
public record CuttingPlan(List<Batch> batches) {
    public CuttingPlan {
        batches = List.copyOf(batches);
    }

    /** Rolls that are cut alike: the runs in order, each strip at its {@link Stock#nextStart}. */
    public record Batch(long rolls, List<Run> runs) {
        public Batch {
            runs = List.copyOf(runs);
        }
    }

    /** Strips of one item that follow each other on a roll. */
    public record Run(int item, long times) {}

    public long rolls() {
        return batches.stream().mapToLong(Batch::rolls).sum();
    }
}
