package com.rollquote.packing.construction;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is still free of one roll, as its maximal free boxes: the holes. A laid piece's notches stay free. */
public final class FreeSpace {
    /** Keeps the time per piece bounded on the largest jobs; the holes nearest the start are given up first. */
    private static final int MOST_HOLES = 600;

    private static final int SIDES = 4;

    private final long leastLength;
    private final long leastWidth;

    /** Each hole's x0, y0, x1 and y1 in a row. A search refills this millions of times, so it holds no objects. */
    private long[] holes = new long[64 * SIDES];

    private long[] rests = new long[64 * SIDES];
    private int holesEnd;
    private int restsEnd;

    /** Forgets holes that are shorter or narrower than the given sizes, since nothing would fit them. */
    public FreeSpace(Roll roll, long leastLength, long leastWidth) {
        this.leastLength = leastLength;
        this.leastWidth = leastWidth;
        clear(roll, 0);
    }

    /** Frees all of the roll from {@code start} on. */
    public void clear(Roll roll, long start) {
        holes[0] = start;
        holes[1] = 0;
        holes[2] = roll.breakLength();
        holes[3] = roll.width();
        holesEnd = SIDES;
    }

    public int holes() {
        return holesEnd / SIDES;
    }

    public long x0(int hole) {
        return holes[hole * SIDES];
    }

    public long y0(int hole) {
        return holes[hole * SIDES + 1];
    }

    public long x1(int hole) {
        return holes[hole * SIDES + 2];
    }

    public long y1(int hole) {
        return holes[hole * SIDES + 3];
    }

    /** The hole nearest the start that holds the shape's bounding box; of equals, the narrowest. */
    @Nullable
    Box firstFit(Shape shape) {
        int first = -1;
        for (int hole = 0; hole < holes(); hole++) {
            boolean fits = x1(hole) - x0(hole) >= shape.length() && width(hole) >= shape.width();
            if (fits && (first < 0 || x0(hole) < x0(first) || (x0(hole) == x0(first) && width(hole) < width(first)))) {
                first = hole;
            }
        }
        return first < 0 ? null : box(first);
    }

    public void take(long x0, long y0, long x1, long y1) {
        restsEnd = 0;
        int kept = 0;
        for (int at = 0; at < holesEnd; at += SIDES) {
            long from = holes[at];
            long low = holes[at + 1];
            long to = holes[at + 2];
            long high = holes[at + 3];
            if (from < x1 && x0 < to && low < y1 && y0 < high) {
                keepIfUseful(from, low, x0, high);
                keepIfUseful(x1, low, to, high);
                keepIfUseful(from, low, to, y0);
                keepIfUseful(from, y1, to, high);
            } else {
                kept = put(holes, kept, from, low, to, high);
            }
        }
        holes = withRoom(holes, kept + restsEnd);
        holesEnd = kept;
        for (int at = 0; at < restsEnd; at += SIDES) {
            if (!oneHolds(holes, kept, rests[at], rests[at + 1], rests[at + 2], rests[at + 3])) {
                holesEnd = put(holes, holesEnd, rests[at], rests[at + 1], rests[at + 2], rests[at + 3]);
            }
        }
        if (holes() > MOST_HOLES) {
            giveUpEarliest();
        }
    }

    private void keepIfUseful(long x0, long y0, long x1, long y1) {
        if (x1 - x0 < leastLength || y1 - y0 < leastWidth || oneHolds(rests, restsEnd, x0, y0, x1, y1)) {
            return;
        }
        int kept = 0;
        for (int at = 0; at < restsEnd; at += SIDES) {
            if (rests[at] < x0 || rests[at + 1] < y0 || rests[at + 2] > x1 || rests[at + 3] > y1) {
                kept = put(rests, kept, rests[at], rests[at + 1], rests[at + 2], rests[at + 3]);
            }
        }
        rests = withRoom(rests, kept + SIDES);
        restsEnd = put(rests, kept, x0, y0, x1, y1);
    }

    private void giveUpEarliest() {
        List<Box> later = IntStream.range(0, holes())
                .mapToObj(this::box)
                .sorted(Comparator.comparingLong(Box::x1).thenComparingLong(Box::x0))
                .skip(MOST_HOLES / 4)
                .toList();
        holesEnd = 0;
        later.forEach(box -> holesEnd = put(holes, holesEnd, box.x0(), box.y0(), box.x1(), box.y1()));
    }

    private long width(int hole) {
        return y1(hole) - y0(hole);
    }

    private Box box(int hole) {
        return new Box(x0(hole), y0(hole), x1(hole), y1(hole));
    }

    private static boolean oneHolds(long[] boxes, int end, long x0, long y0, long x1, long y1) {
        for (int at = 0; at < end; at += SIDES) {
            if (((x0 - boxes[at]) | (y0 - boxes[at + 1]) | (boxes[at + 2] - x1) | (boxes[at + 3] - y1)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns where the next box goes. */
    private static int put(long[] boxes, int at, long x0, long y0, long x1, long y1) {
        boxes[at] = x0;
        boxes[at + 1] = y0;
        boxes[at + 2] = x1;
        boxes[at + 3] = y1;
        return at + SIDES;
    }

    private static long[] withRoom(long[] boxes, int needed) {
        return needed <= boxes.length ? boxes : Arrays.copyOf(boxes, 2 * needed);
    }
}
