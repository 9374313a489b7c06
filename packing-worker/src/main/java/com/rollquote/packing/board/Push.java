package com.rollquote.packing.board;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pushes the pieces of one roll as far towards its start as they can go without passing each other. */
final class Push {
    /** Past this, even comparing neighbours' boxes would cost more than the search can spare. */
    private static final int MOST_BOXES = 5_000;

    private record Owned(Box box, int owner) {}

    private final Box[] boxes;
    private final int[] ownerOf;
    private final long longestBox;
    private final long[] distance;

    private Push(List<Owned> byStart, List<Placement> roll) {
        boxes = byStart.stream().map(Owned::box).toArray(Box[]::new);
        ownerOf = byStart.stream().mapToInt(Owned::owner).toArray();
        longestBox = Stream.of(boxes).mapToLong(Box::length).max().orElse(0);
        distance = roll.stream().mapToLong(Placement::x).toArray();
    }

    /** The placements, all on roll 0. */
    static List<Placement> of(PackingProblem problem, List<Placement> roll) {
        List<Owned> owned = new ArrayList<>();
        for (int owner = 0; owner < roll.size(); owner++) {
            Placement placed = roll.get(owner);
            for (Box box : problem.shapeOf(placed).boxes()) {
                owned.add(new Owned(box.movedBy(placed.x(), placed.y()), owner));
            }
        }
        owned.sort(Comparator.comparingLong(one -> one.box().x0()));
        long[] distances = owned.size() > MOST_BOXES ? new long[roll.size()] : new Push(owned, roll).distances();
        return IntStream.range(0, roll.size())
                .mapToObj(owner -> roll.get(owner)
                        .at(
                                0,
                                roll.get(owner).x() - distances[owner],
                                roll.get(owner).y()))
                .toList();
    }

    /** Shortest paths over "lies ahead of". Pieces that interlock form cycles, so it takes passes until none changes. */
    private long[] distances() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int box = 0; box < boxes.length; box++) {
                long most = mostFor(box);
                changed |= most < distance[ownerOf[box]];
                distance[ownerOf[box]] = most;
            }
        }
        return distance;
    }

    private long mostFor(int behind) {
        Box box = boxes[behind];
        long most = distance[ownerOf[behind]];
        for (int ahead = behind - 1; ahead >= 0 && box.x0() - boxes[ahead].x0() - longestBox < most; ahead--) {
            Box other = boxes[ahead];
            if (other.y0() < box.y1() && box.y0() < other.y1()) {
                most = Math.min(most, box.x0() - other.x1() + distance[ownerOf[ahead]]);
            }
        }
        return most;
    }
}
