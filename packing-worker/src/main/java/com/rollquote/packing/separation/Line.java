package com.rollquote.packing.separation;

import java.util.Arrays;

/**
 * The cost of sliding a piece along one axis. Each box in its way blocks an interval, inside which the cost is concave, so
 * the cheapest position is an end of some interval or of the line.
 */
final class Line {
    /** Between shapes of very many corners, only every so-manyth interval's ends are tried. */
    private static final int MOST_TRIED = 256;

    long bestPosition;
    double bestCost;

    private long[] from = new long[MOST_TRIED];
    private long[] to = new long[MOST_TRIED];
    private double[] sideways = new double[MOST_TRIED];
    private double[] price = new double[MOST_TRIED];
    private int blocks;
    private double perStep;

    void clear(double depthPerStep) {
        blocks = 0;
        perStep = depthPerStep;
    }

    /** Between the two positions, the piece overlaps a box that it could also leave by a push of {@code sidewaysDepth}. */
    void block(long first, long last, double sidewaysDepth, double pricePerDepth) {
        if (blocks == from.length) {
            grow();
        }
        from[blocks] = first;
        to[blocks] = last;
        sideways[blocks] = sidewaysDepth;
        price[blocks++] = pricePerDepth;
    }

    /** Returns whether some position in the range costs less than {@code toBeat}. */
    boolean improveOn(double toBeat, long first, long last) {
        bestCost = toBeat;
        consider(first);
        consider(last);
        for (int block = 0; block < blocks && bestCost > 0; block += 1 + blocks / MOST_TRIED) {
            if (from[block] > first && from[block] < last) {
                consider(from[block]);
            }
            if (to[block] > first && to[block] < last) {
                consider(to[block]);
            }
        }
        return bestCost < toBeat;
    }

    private void grow() {
        from = Arrays.copyOf(from, 2 * blocks);
        to = Arrays.copyOf(to, 2 * blocks);
        sideways = Arrays.copyOf(sideways, 2 * blocks);
        price = Arrays.copyOf(price, 2 * blocks);
    }

    private void consider(long position) {
        double cost = 0;
        for (int block = 0; block < blocks; block++) {
            long before = position - from[block];
            long after = to[block] - position;
            // One test for both: each is positive exactly if its negative has the sign bit.
            if ((-before & -after) < 0) {
                double depth = (double) (before < after ? before : after) * perStep;
                cost += price[block] * (Overlaps.TOLL + (depth < sideways[block] ? depth : sideways[block]));
                if (cost >= bestCost) {
                    return;
                }
            }
        }
        if (cost < bestCost) {
            bestCost = cost;
            bestPosition = position;
        }
    }
}
