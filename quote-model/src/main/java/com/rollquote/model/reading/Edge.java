package com.rollquote.model.reading;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** One side of an outline, which may be slanted. */
record Edge(Point from, Point to) {

    /** The first starts at the first corner. */
    static List<Edge> around(List<Point> corners) {
        return IntStream.range(0, corners.size())
                .mapToObj(index -> new Edge(corners.get(index), corners.get((index + 1) % corners.size())))
                .toList();
    }

    /** Whether they have any point in common, given that their bounds have. */
    boolean meets(Edge other) {
        return sideOf(other.from) * sideOf(other.to) <= 0 && other.sideOf(from) * other.sideOf(to) <= 0;
    }

    /** 1 for a point to the left, -1 to the right, 0 in line. The products are compared in 128 bits. */
    int sideOf(Point point) {
        Point run = to.minus(from);
        Point reach = point.minus(from);
        long a = run.x().nanometres();
        long b = reach.y().nanometres();
        long c = run.y().nanometres();
        long d = reach.x().nanometres();
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return Integer.signum(high != 0 ? high : Long.compareUnsigned(a * b, c * d));
    }

    /** Its point that is nearest to the given one, to the nanometre. */
    Point nearestTo(Point point) {
        Point run = to.minus(from);
        BigDecimal whole = dot(run, run);
        BigDecimal part = dot(run, point.minus(from)).max(BigDecimal.ZERO).min(whole);
        return from.plus(new Point(share(run.x(), part, whole), share(run.y(), part, whole)));
    }

    boolean isWithin(Length distance, Point point) {
        if (isBeyond(distance, point.x(), from.x(), to.x()) || isBeyond(distance, point.y(), from.y(), to.y())) {
            return false;
        }
        Point gap = nearestTo(point).minus(point);
        return dot(gap, gap).compareTo(distance.toDecimal().pow(2)) <= 0;
    }

    /** Spares the exact sums for nearly every pair of a door and a wall, of which a request may have millions. */
    private static boolean isBeyond(Length distance, Length position, Length oneEnd, Length otherEnd) {
        return Length.min(oneEnd, otherEnd).minus(position).exceeds(distance)
                || position.minus(Length.max(oneEnd, otherEnd)).exceeds(distance);
    }

    private static BigDecimal dot(Point a, Point b) {
        return a.x().toDecimal()
                .multiply(b.x().toDecimal())
                .add(a.y().toDecimal().multiply(b.y().toDecimal()));
    }

    private static Length share(Length length, BigDecimal part, BigDecimal whole) {
        return new Length(length.toDecimal()
                .multiply(part)
                .divide(whole, 0, RoundingMode.HALF_UP)
                .longValueExact());
    }
}
