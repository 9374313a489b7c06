package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.construction.FreeSpace;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Splice;

/** Cuts the next part of a splice to suit a hole. */
final class PartFinder {
    int roll;
    long x;
    long y;

    /** Where the part ends in its splice. */
    long end;

    private final long longest;
    private final long fullRoll;
    private final Rolls rolls;
    private final Match match;

    PartFinder(House house, Rolls rolls, Match match) {
        this.longest = house.longestMatched();
        this.fullRoll = house.roll().maxLength();
        this.rolls = rolls;
        this.match = match;
    }

    /** Returns whether some hole takes a part without passing the target length. */
    boolean find(Splice splice, long from, int partsLeft, int tiedTo, int manner, long target) {
        end = Splice.NO_CUT;
        for (int candidate = 0; candidate < rolls.count; candidate++) {
            FreeSpace space = rolls.space(candidate);
            for (int hole = 0; hole < space.holes() && rolls.isOpenTo(candidate, tiedTo); hole++) {
                long lastY = space.y1(hole) - splice.width();
                long holeY = (manner & Recipe.HIGH) != 0 ? match.lastY(lastY) : match.firstY(space.y0(hole));
                if (holeY < space.y0(hole) || holeY > lastY) {
                    continue;
                }
                long holeX = match.firstX(space.x0(hole));
                long reach = Math.min(space.x1(hole), rolls.limit(candidate, target)) - holeX - splice.extra();
                long holeEnd = splice.endOfPart(from, reach, partsLeft, longest);
                if (holeEnd != Splice.NO_CUT && isBetter(holeEnd, candidate, holeX, manner)) {
                    end = holeEnd;
                    roll = candidate;
                    x = holeX;
                    y = holeY;
                }
            }
        }
        return end != Splice.NO_CUT;
    }

    /** With no hole to suit, the parts that are left are as nearly equal as they may be, so that they lie abreast. */
    long endOfEvenPart(Splice splice, long from, int partsLeft) {
        for (int parts = partsLeft; parts >= 1; parts--) {
            long share = (splice.length() - from - 1) / parts / splice.step() * splice.step() + splice.step();
            long cut = splice.endOfPart(
                    from, Math.min(share, (parts > 1 ? longest : fullRoll) - splice.extra()), partsLeft, longest);
            if (cut != Splice.NO_CUT) {
                return cut;
            }
        }
        return Splice.NO_CUT;
    }

    private boolean isBetter(long holeEnd, int holeRoll, long holeX, int manner) {
        if (end == Splice.NO_CUT) {
            return true;
        }
        boolean isEarlier = holeRoll == roll && holeX < x;
        return (manner & Recipe.EAGER) != 0 ? isEarlier : holeEnd > end || (holeEnd == end && isEarlier);
    }
}
