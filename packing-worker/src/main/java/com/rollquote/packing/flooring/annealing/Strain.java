package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;
import java.util.List;

/**
 * How far a plan is from a target length: the area that lies past it. Every piece also pulls a little towards the start,
 * which tells apart the many plans that end alike. It only grows as pieces are added.
 */
final class Strain {
    private static final double PULL = 0.05;

    /** On several rolls, any of which may be the one to shorten, what the length past the target counts for. */
    private static final double SHARE_OF_WIDTH = 0.5;

    private final double rollWidth;
    private final Rolls rolls;
    private long target;
    private double overhang;
    private double moment;

    Strain(House house, Rolls rolls) {
        this.rollWidth = (double) house.roll().width();
        this.rolls = rolls;
    }

    void begin(long targetLength) {
        target = targetLength;
        overhang = 0;
        moment = 0;
    }

    void add(Shape shape, int roll, long x) {
        long line = rolls.line(roll, target) - x;
        List<Box> boxes = shape.boxes();
        for (int index = 0; index < boxes.size(); index++) {
            Box box = boxes.get(index);
            overhang += (double) box.width() * (double) Math.max(0, box.x1() - Math.max(line, box.x0()));
            moment +=
                    (double) box.width() * (double) box.length() * (double) (target - line + (box.x0() + box.x1()) / 2);
        }
    }

    double total() {
        double past = rolls.count == 1
                ? overhang
                : SHARE_OF_WIDTH * rollWidth * (double) Math.max(0, rolls.totalUsed - target);
        return past + PULL * moment / (double) Math.max(1, target);
    }
}
