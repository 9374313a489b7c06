package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.construction.FreeSpace;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.problem.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * The rolls of a plan in the making. A roll may begin anywhere in the pattern, so one that goes on with another's kit
 * keeps its first repeat empty, and is then tied to that other: a kit's pieces stay on rolls that are tied together.
 */
final class Rolls {
    static final int UNTIED = -1;

    int count;
    long totalUsed;

    private final Catalogue catalogue;
    private final List<FreeSpace> spaces = new ArrayList<>();
    private final long[] used;
    private final int[] tie;

    Rolls(Catalogue catalogue) {
        this.catalogue = catalogue;
        used = new long[catalogue.tickets + 1];
        tie = new int[catalogue.tickets + 1];
    }

    void clear() {
        count = 0;
        totalUsed = 0;
    }

    /** Returns the new roll. */
    int open(int tiedTo) {
        House house = catalogue.house;
        if (count == spaces.size()) {
            spaces.add(new FreeSpace(house.roll(), catalogue.leastLength, catalogue.leastWidth));
        }
        spaces.get(count).clear(house.roll(), tiedTo == UNTIED ? 0 : house.repeatLength());
        used[count] = 0;
        tie[count] = tiedTo == UNTIED ? count : tiedTo;
        return count++;
    }

    FreeSpace space(int roll) {
        return spaces.get(roll);
    }

    int tieOf(int roll) {
        return tie[roll];
    }

    boolean isOpenTo(int roll, int tiedTo) {
        return tiedTo == UNTIED || tie[roll] == tiedTo;
    }

    /** How far along a roll pieces may reach, if all rolls together are to grow no longer than the target. */
    long limit(int roll, long target) {
        return used[roll] + Math.max(0, target - totalUsed);
    }

    /** Where a roll would have to end for all to meet the target. */
    long line(int roll, long target) {
        return target - totalUsed + used[roll];
    }

    void take(int roll, Silhouette piece, long x, long y) {
        List<Box> boxes = piece.boxes();
        for (int index = 0; index < boxes.size(); index++) {
            Box box = boxes.get(index);
            spaces.get(roll).take(x + box.x0(), y + box.y0(), x + box.x1(), y + box.y1());
        }
        totalUsed += Math.max(0, x + piece.length() - used[roll]);
        used[roll] = Math.max(used[roll], x + piece.length());
    }
}
