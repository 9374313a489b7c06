package com.rollquote.model.request;

import com.rollquote.model.length.Length;

/**
 * A stair or a filler: it lies along the roll, and may be cut across between its steps. A filler's step is the request's
 * resolution.
 *
 * @param source its place in the request, as in {@code stairs/0}
 * @param minSteps the fewest in one piece
 */
public record Band(String source, Length width, Length step, long steps, long minSteps, int maxPieces) {
    public Band {
        maxPieces = (int) Math.max(1, Math.min(maxPieces, steps / minSteps));
    }

    /** The length of its longest piece when it is cut as finely as it may be. */
    public Length leastReach() {
        return step.times((steps + maxPieces - 1) / maxPieces);
    }

    public boolean fits(RollGoods goods) {
        return goods.holds(leastReach(), width);
    }
}
