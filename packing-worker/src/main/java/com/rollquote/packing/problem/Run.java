package com.rollquote.packing.problem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A band that may be cut across, between its steps, into parts that are placed one by one: a stair, or a filler, whose
 * step is the resolution. A part's form is its number of steps. Some partition of it fits the roll.
 */
public record Run(long width, long step, long steps, long minSteps, int maxParts) implements Cutout {
    public Run {
        maxParts = (int) Math.min(maxParts, steps / minSteps);
    }

    @Override
    public Shape shape(long form) {
        return Shape.rectangle(form * step, width);
    }

    @Override
    public List<Shape> wholeShapes() {
        return List.of(shape(steps));
    }

    @Override
    public long leastReach() {
        return (steps + maxParts - 1) / maxParts * step;
    }

    /** The steps of each of so many parts that are as nearly equal as can be, the longest first. */
    public long[] evenParts(int parts) {
        return IntStream.range(0, parts)
                .mapToLong(part -> steps / parts + (part < steps % parts ? 1 : 0))
                .toArray();
    }
}
