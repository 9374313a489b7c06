package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Shape;
import java.util.List;

/**
 * A strip that the solver may cut across into parts: a fill, or the straight steps of a stair. Cuts are measured from its
 * start, which lies at {@code x} and {@code y} of its floor.
 *
 * @param step cuts lie at multiples of it
 * @param extra how much longer a part is cut than what it covers
 * @param shortest the least that a part covers, unless it is the whole
 * @param isSeamed whether each cut is a seam
 */
public record Splice(
        long x,
        long y,
        long length,
        long width,
        long step,
        long extra,
        long shortest,
        int maxParts,
        List<Doorway> doorways,
        boolean isSeamed) {
    public static final long NO_CUT = -1;

    public Splice {
        doorways = List.copyOf(doorways);
    }

    /** No cut lies strictly between its ends. */
    public record Doorway(long from, long to) {}

    public Shape shapeOf(long from, long to) {
        return Shape.rectangle(to - from + extra, width);
    }

    /** The seams that so many parts have. */
    public int seamsOf(int parts) {
        return isSeamed ? parts - 1 : 0;
    }

    /** The fewest parts of which none is cut longer than {@code longest}. */
    public long partsWithin(long from, long longest) {
        long most = Math.max(step, (longest - extra) / step * step);
        return length - from + extra <= longest ? 1 : (length - from + most - 1) / most;
    }

    /**
     * Where the longest part from {@code from} ends that covers at most {@code reach}, or {@link #NO_CUT}. What it leaves
     * can be cut into {@code partsLeft - 1} parts of at most {@code longest}.
     */
    public long endOfPart(long from, long reach, int partsLeft, long longest) {
        if (length - from <= reach) {
            return length;
        }
        long cut = partsLeft > 1 ? clearOfDoors(Math.min(from + reach, length - shortest)) : NO_CUT;
        for (; cut - from >= shortest; cut = clearOfDoors(cut - step)) {
            long parts = partsWithin(cut, longest);
            if (parts >= partsLeft) {
                break;
            }
            if (parts * shortest <= length - cut) {
                return cut;
            }
        }
        return NO_CUT;
    }

    /** The last cut at or before a position. */
    private long clearOfDoors(long position) {
        long cut = Math.floorDiv(position, step) * step;
        for (int index = 0; index < doorways.size(); index++) {
            Doorway doorway = doorways.get(index);
            if (doorway.from < cut && cut < doorway.to) {
                return clearOfDoors(doorway.from);
            }
        }
        return cut;
    }
}
