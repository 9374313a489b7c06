package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A shape as a few boxes that cover it and may overlap. Each is as large as can be, so that it fits few holes. */
record Silhouette(List<Box> boxes, long length, long width) {
    /** The search for a place branches at every box. */
    private static final int MOST_BOXES = 6;

    static Silhouette of(Shape shape) {
        List<Box> boxes = new ArrayList<>(shape.boxes());
        while (boxes.size() > MOST_BOXES) {
            joinClosestPair(boxes);
        }
        return new Silhouette(
                boxes.stream()
                        .map(box -> stretched(box, boxes))
                        .distinct()
                        .sorted(Comparator.comparingDouble(Silhouette::area).reversed())
                        .toList(),
                shape.length(),
                shape.width());
    }

    private static void joinClosestPair(List<Box> boxes) {
        int first = 0;
        int second = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < boxes.size(); one++) {
            for (int other = one + 1; other < boxes.size(); other++) {
                double added =
                        area(around(boxes.get(one), boxes.get(other))) - area(boxes.get(one)) - area(boxes.get(other));
                if (added < least) {
                    least = added;
                    first = one;
                    second = other;
                }
            }
        }
        boxes.set(first, around(boxes.get(first), boxes.remove(second)));
    }

    private static Box stretched(Box box, List<Box> all) {
        for (Box other : all) {
            boolean goesOnAlong = other.y0() <= box.y0()
                    && box.y1() <= other.y1()
                    && other.x0() <= box.x1()
                    && box.x0() <= other.x1();
            boolean goesOnAcross = other.x0() <= box.x0()
                    && box.x1() <= other.x1()
                    && other.y0() <= box.y1()
                    && box.y0() <= other.y1();
            Box both = around(box, other);
            if (goesOnAlong && both.length() > box.length()) {
                return stretched(new Box(both.x0(), box.y0(), both.x1(), box.y1()), all);
            }
            if (goesOnAcross && both.width() > box.width()) {
                return stretched(new Box(box.x0(), both.y0(), box.x1(), both.y1()), all);
            }
        }
        return box;
    }

    private static Box around(Box one, Box other) {
        return new Box(
                Math.min(one.x0(), other.x0()),
                Math.min(one.y0(), other.y0()),
                Math.max(one.x1(), other.x1()),
                Math.max(one.y1(), other.y1()));
    }

    private static double area(Box box) {
        return (double) box.length() * (double) box.width();
    }
}
