package com.rollquote.packing.skyline;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.Placement;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An exhaustive search for a plan with no slack at all. Some piece must fill the left corner of the narrowest gap, so each
 * is tried there. The pieces across any line must add up to the room on it, which subset sums test.
 */
final class Tiling {
    private static final double NOISE = 0.5;
    private static final int NODES_BETWEEN_LOOKS = 64;

    /** Larger sheets are searched without subset sums. */
    private static final int LARGEST_SUMMED = 1 << 14;

    enum Outcome {
        FOUND,
        IMPOSSIBLE,
        UNDECIDED
    }

    private final Rectangles pieces;
    private final SplittableRandom random;
    private final Skyline[] skylines;
    private final SubsetSums breadths;
    private final SubsetSums heights;
    private final boolean isSummed;
    /** The piece before this one that is just like it, or -1. Equal pieces are laid in order. */
    private final int[] twin;

    private final boolean[] isLaid;
    private final Placement[] placements;
    private int[] order;
    private long nodesLeft;
    private StopSignal stop = StopSignal.NEVER;

    Tiling(Rectangles pieces, long length, SplittableRandom random) {
        this.pieces = pieces;
        this.random = random;
        skylines = Stream.generate(() -> new Skyline(pieces.count + 1))
                .limit(pieces.count + 1L)
                .toArray(Skyline[]::new);
        skylines[0].clear(pieces.floor(length), pieces.ceiling(length));
        isSummed = Math.max(pieces.floor(length), pieces.ceiling(length)) <= LARGEST_SUMMED;
        breadths = new SubsetSums(isSummed ? pieces.floor(length) : 0);
        heights = new SubsetSums(isSummed ? pieces.ceiling(length) : 0);
        twin = IntStream.range(0, pieces.count).map(this::twinBefore).toArray();
        isLaid = new boolean[pieces.count];
        placements = new Placement[pieces.count];
        order = new int[0];
    }

    /** Searches anew, large pieces first but in a somewhat different order each time. */
    Outcome search(long nodes, StopSignal signal) {
        order = pieces.largestFirst(NOISE, random);
        nodesLeft = nodes;
        stop = signal;
        Arrays.fill(isLaid, false);
        return fills(0) ? Outcome.FOUND : nodesLeft < 0 ? Outcome.UNDECIDED : Outcome.IMPOSSIBLE;
    }

    List<Placement> placements() {
        return List.of(placements);
    }

    private boolean fills(int laid) {
        if (laid == pieces.count) {
            return true;
        }
        if (--nodesLeft % NODES_BETWEEN_LOOKS == 0 && stop.isRaised()) {
            nodesLeft = -1;
        }
        Skyline skyline = skylines[laid];
        if (nodesLeft < 0 || skyline.isFull() || !canBeFilled(skyline)) {
            return false;
        }
        int gap = skyline.narrowestGap();
        for (int sides = 2; sides >= 0; sides--) {
            if (fillsMeeting(sides, laid, gap)) {
                return true;
            }
        }
        return false;
    }

    /** Tries the pieces that meet so many of the gap's breadth and its left wall exactly. */
    private boolean fillsMeeting(int sides, int laid, int gap) {
        Skyline skyline = skylines[laid];
        for (int piece : order) {
            boolean isNext = !isLaid[piece] && (twin[piece] < 0 || isLaid[twin[piece]]);
            for (int form = 0; isNext && form < pieces.breadth[piece].length && nodesLeft >= 0; form++) {
                int met = (pieces.breadth[piece][form] == skyline.breadth(gap) ? 1 : 0)
                        + (pieces.height[piece][form] == skyline.leftWall(gap) ? 1 : 0);
                if (met == sides && fillsWith(laid, gap, piece, form)) {
                    placements[piece] = pieces.placement(piece, form, skyline.left[gap], skyline.level[gap]);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fillsWith(int laid, int gap, int piece, int form) {
        Skyline skyline = skylines[laid];
        long breadth = pieces.breadth[piece][form];
        long height = pieces.height[piece][form];
        if (breadth > skyline.breadth(gap) || height > skyline.headroom(gap)) {
            return false;
        }
        skylines[laid + 1].copy(skyline);
        skylines[laid + 1].raise(gap, breadth, height, false);
        isLaid[piece] = true;
        boolean filled = fills(laid + 1);
        isLaid[piece] = false;
        return filled;
    }

    private boolean canBeFilled(Skyline skyline) {
        if (!isSummed) {
            return true;
        }
        long mostHeadroom = skyline.headroom(skyline.lowest());
        breadths.clear();
        heights.clear();
        for (int piece = 0; piece < pieces.count; piece++) {
            if (!isLaid[piece]) {
                if (pieces.height[piece].length == 1 && pieces.height[piece][0] > mostHeadroom) {
                    return false;
                }
                breadths.add(pieces.breadth[piece]);
                heights.add(pieces.height[piece]);
            }
        }
        for (int segment = 0; segment < skyline.segments; segment++) {
            boolean isGap = skyline.leftWall(segment) > 0 && skyline.rightWall(segment) > 0;
            if (!heights.reaches(skyline.headroom(segment)) || (isGap && !breadths.reaches(skyline.breadth(segment)))) {
                return false;
            }
        }
        return true;
    }

    private int twinBefore(int piece) {
        int other = piece - 1;
        while (other >= 0
                && !(Arrays.equals(pieces.breadth[other], pieces.breadth[piece])
                        && Arrays.equals(pieces.height[other], pieces.height[piece]))) {
            other--;
        }
        return other;
    }
}
