package com.rollquote.packing.bounds;

import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import java.util.stream.LongStream;

/** The bounds that take milliseconds. */
public final class QuickBound {
    private static final int MOST_THRESHOLDS = 12;

    private QuickBound() {}

    public static long of(PackingProblem problem) {
        return Math.max(longestPiece(problem), of(new Slices(problem)));
    }

    public static long of(Slices slices) {
        return Math.max(byReachableWidth(slices), byWidePieces(slices));
    }

    private static long longestPiece(PackingProblem problem) {
        return problem.cutouts().stream().mapToLong(Cutout::leastReach).max().orElse(0);
    }

    /** The area, over the greatest width that any slices add up to. */
    private static long byReachableWidth(Slices slices) {
        long[] widths = slices.priced(width -> width);
        return slices.bound(widths, Math.min(slices.rollWidth, new DearestLine(slices).worthAt(widths)));
    }

    /** Slices over half the width never lie side by side, and one that leaves no room for a middling one uses it all. */
    private static long byWidePieces(Slices slices) {
        long roll = slices.rollWidth;
        long bound = slices.bound(slices.priced(width -> 2 * width > roll ? 2 : 2 * width == roll ? 1 : 0), 2);
        long[] thresholds = LongStream.of(slices.priced(width -> width))
                .filter(width -> 2 * width <= roll)
                .distinct()
                .sorted()
                .toArray();
        for (int index = 0; index < thresholds.length; index += 1 + thresholds.length / MOST_THRESHOLDS) {
            long middling = thresholds[index];
            long[] prices = slices.priced(width -> width > roll - middling ? roll : width >= middling ? width : 0);
            bound = Math.max(bound, slices.bound(prices, roll));
        }
        return bound;
    }
}
