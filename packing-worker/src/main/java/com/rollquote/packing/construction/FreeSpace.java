package com.rollquote.packing.construction;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is still free of one roll, as its maximal free boxes. A laid piece's notches stay free. */
final class FreeSpace {
    /** Keeps the time per piece bounded on the largest jobs; the holes nearest the start are given up first. */
    private static final int MOST_BOXES = 600;

    private final List<Box> free = new ArrayList<>();
    private final long leastLength;
    private final long leastWidth;

    /** Forgets holes that are shorter or narrower than the given sizes, since nothing would fit them. */
    FreeSpace(Roll roll, long leastLength, long leastWidth) {
        this.leastLength = leastLength;
        this.leastWidth = leastWidth;
        free.add(new Box(0, 0, roll.breakLength(), roll.width()));
    }

    /** The free box nearest the start that holds the shape's bounding box; of equals, the narrowest. */
    @Nullable
    Box firstFit(Shape shape) {
        Box first = null;
        for (Box box : free) {
            boolean fits = box.length() >= shape.length() && box.width() >= shape.width();
            if (fits
                    && (first == null
                            || box.x0() < first.x0()
                            || (box.x0() == first.x0() && box.width() < first.width()))) {
                first = box;
            }
        }
        return first;
    }

    void take(Box taken) {
        List<Box> rests = new ArrayList<>();
        for (Box box : free) {
            if (box.overlaps(taken)) {
                keepIfUseful(new Box(box.x0(), box.y0(), taken.x0(), box.y1()), rests);
                keepIfUseful(new Box(taken.x1(), box.y0(), box.x1(), box.y1()), rests);
                keepIfUseful(new Box(box.x0(), box.y0(), box.x1(), taken.y0()), rests);
                keepIfUseful(new Box(box.x0(), taken.y1(), box.x1(), box.y1()), rests);
            }
        }
        free.removeIf(taken::overlaps);
        rests.removeIf(rest -> liesInOneOf(free, rest));
        free.addAll(rests);
        if (free.size() > MOST_BOXES) {
            free.sort(Comparator.comparingLong(Box::x1).thenComparingLong(Box::x0));
            free.subList(0, MOST_BOXES / 4).clear();
        }
    }

    private void keepIfUseful(Box rest, List<Box> rests) {
        if (rest.length() >= leastLength && rest.width() >= leastWidth && !liesInOneOf(rests, rest)) {
            rests.removeIf(rest::contains);
            rests.add(rest);
        }
    }

    private static boolean liesInOneOf(List<Box> boxes, Box inner) {
        for (Box box : boxes) {
            if (box.contains(inner)) {
                return true;
            }
        }
        return false;
    }
}
