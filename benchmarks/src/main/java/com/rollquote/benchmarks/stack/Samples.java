package com.rollquote.benchmarks.stack;

import java.util.List;

/** Repeated measurements of one thing. */
public record Samples(List<Double> values) {

    public Samples {
        values = values.stream().sorted().toList();
    }

    /** By nearest rank: the least value that this percentage of the samples do not exceed. */
    public double percentile(int percent) {
        int rank = (percent * values.size() + 99) / 100;
        return values.get(Math.max(rank, 1) - 1);
    }
}
