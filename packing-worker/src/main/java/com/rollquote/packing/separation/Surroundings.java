package com.rollquote.packing.separation;

import java.util.SplittableRandom;

/** The other slots' boxes within a window of one roll, and what it costs to slide a stencil among them. */
final class Surroundings {
    private final Table table;
    private final Line line = new Line();
    private final long[] x0;
    private final long[] y0;
    private final long[] x1;
    private final long[] y1;
    private final double[] price;
    private int boxes;

    Surroundings(Table table) {
        this.table = table;
        int most = table.x0.length;
        x0 = new long[most];
        y0 = new long[most];
        x1 = new long[most];
        y1 = new long[most];
        price = new double[most];
    }

    void gather(int slot, long from, long to) {
        boxes = 0;
        for (int other = 0; other < table.slots.count; other++) {
            if (other != slot && table.end[other] > from && table.pose.x[other] < to) {
                double pairPrice = table.overlaps.price(slot, other);
                for (int box = table.firstBox[other]; box < table.endBox[other]; box++) {
                    x0[boxes] = table.x0[box];
                    y0[boxes] = table.y0[box];
                    x1[boxes] = table.x1[box];
                    y1[boxes] = table.y1[box];
                    price[boxes++] = pairPrice;
                }
            }
        }
    }

    /** A position across the roll at which the stencil would touch one of the boxes; it may lie off the roll. */
    long touchingY(Stencil stencil, SplittableRandom random) {
        if (boxes == 0) {
            return 0;
        }
        int other = random.nextInt(boxes);
        int own = stencil.boxes == 1 ? 0 : random.nextInt(stencil.boxes);
        return random.nextBoolean() ? y1[other] - stencil.y0[own] : y0[other] - stencil.y1[own];
    }

    Line along(Stencil stencil, long y) {
        line.clear(table.slots.perLength);
        block(stencil.boxes, stencil.x0, stencil.x1, x0, x1, y, stencil.y0, stencil.y1, y0, y1, table.slots.perWidth);
        return line;
    }

    Line across(Stencil stencil, long x) {
        line.clear(table.slots.perWidth);
        block(stencil.boxes, stencil.y0, stencil.y1, y0, y1, x, stencil.x0, stencil.x1, x0, x1, table.slots.perLength);
        return line;
    }

    /** Takes the edges on the sliding axis first, then the position and edges on the fixed axis. */
    private void block(
            int ownBoxes,
            long[] ownStart,
            long[] ownEnd,
            long[] start,
            long[] end,
            long fixed,
            long[] ownLow,
            long[] ownHigh,
            long[] low,
            long[] high,
            double perFixedStep) {
        for (int own = 0; own < ownBoxes; own++) {
            long bottom = fixed + ownLow[own];
            long top = fixed + ownHigh[own];
            for (int box = 0; box < boxes; box++) {
                long sideways = Math.min(top - low[box], high[box] - bottom);
                if (sideways > 0) {
                    line.block(
                            start[box] - ownEnd[own],
                            end[box] - ownStart[own],
                            (double) sideways * perFixedStep,
                            price[box]);
                }
            }
        }
    }
}
