package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.construction.FreeSpace;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Roll;
import java.util.List;

/** Finds where a silhouette lies nearest the start of a roll, be it in the notches of other pieces or round them. */
final class Nester {
    long x;
    long y;

    private final Match match;
    private boolean isHigh;

    Nester(Match match) {
        this.match = match;
    }

    /** Returns whether there is a place, which is then at {@link #x} and {@link #y}. */
    boolean find(FreeSpace space, Silhouette piece, boolean towardsHighEdge) {
        isHigh = towardsHighEdge;
        x = Long.MAX_VALUE;
        narrow(space, piece.boxes(), 0, 0, 0, Roll.ENDLESS, Roll.ENDLESS);
        return x != Long.MAX_VALUE;
    }

    /** The earlier boxes are free wherever the piece starts within the given range; the next narrows it to each hole. */
    private void narrow(FreeSpace space, List<Box> boxes, int next, long firstX, long firstY, long lastX, long lastY) {
        Box box = boxes.get(next);
        for (int hole = 0; hole < space.holes(); hole++) {
            long low = Math.max(firstY, space.y0(hole) - box.y0());
            long high = Math.min(lastY, space.y1(hole) - box.y1());
            long from = Math.max(firstX, space.x0(hole) - box.x0());
            long to = Math.min(lastX, space.x1(hole) - box.x1());
            if (low > high || from > to || from > x) {
                continue;
            }
            if (next + 1 < boxes.size()) {
                narrow(space, boxes, next + 1, from, low, to, high);
            } else {
                consider(match.firstX(from), isHigh ? match.lastY(high) : match.firstY(low), low, to, high);
            }
            if (low == firstY && high == lastY && from == firstX && to == lastX) {
                return;
            }
        }
    }

    private void consider(long foundX, long foundY, long low, long to, long high) {
        boolean isFree = foundX <= to && low <= foundY && foundY <= high;
        if (isFree && (foundX < x || (foundX == x && (isHigh ? foundY > y : foundY < y)))) {
            x = foundX;
            y = foundY;
        }
    }
}
