package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Some neighbouring placements of one roll, set free. Those before them stay, and those after them move up as one rigid
 * piece, as far as the free ones can make room for.
 */
final class Window {
    private final PackingProblem problem;
    private final List<Placement> before;
    private final List<Placement> free;
    private final List<Placement> after;
    private final long from;
    private final long to;
    private final long rollLength;

    /** Takes one roll's placements in the order in which they start. */
    Window(PackingProblem problem, List<Placement> roll, int first, int size) {
        this.problem = problem;
        before = roll.subList(0, first);
        free = roll.subList(first, first + size);
        after = roll.subList(first + size, roll.size());
        from = free.get(0).x();
        to = Math.max(end(before), end(free));
        rollLength = end(roll);
    }

    /** If it fits, the answer holds the whole roll, shorter than it was. */
    Answer shorten(int seed, StopSignal stop) {
        long mostGain = (to - from) / 2 + 1;
        List<Cutout> cutouts = new ArrayList<>(free.stream().map(this::setFree).toList());
        Optional<Shape> wall = rigid(before, 0, box -> box.x1() > from - mostGain);
        long tailStart = after.isEmpty() ? 0 : after.get(0).x();
        Optional<Shape> tail = rigid(after, tailStart, box -> box.x0() < to + mostGain);
        Stream.concat(wall.stream(), tail.stream())
                .forEach(shape -> cutouts.add(new Piece(List.of(shape), Piece.FREE)));

        PackingProblem window = new PackingProblem(problem.roll(), cutouts);
        if (!LayoutModel.canHold(window)) {
            return new Answer.Unknown();
        }
        LayoutModel model = new LayoutModel(window, rollLength - 1);
        Apart.keepApart(model);

        CpModel cp = model.cp();
        List<Part> parts = model.parts();
        for (Part part : parts.subList(0, free.size())) {
            cp.addGreaterOrEqual(part.x(), from);
            cp.addLessOrEqual(part.end(), to);
        }
        parts.subList(free.size(), parts.size()).forEach(part -> cp.addEquality(part.y(), 0));
        wall.ifPresent(shape -> cp.addEquality(parts.get(free.size()).x(), 0));
        Part last = parts.get(parts.size() - 1);
        if (tail.isPresent()) {
            cp.addLinearConstraint(last.x(), tailStart - mostGain, tailStart - 1);
            cp.minimize(last.x());
        }
        return CpSat.solve(
                model,
                seed,
                stop,
                solved ->
                        rejoin(model.placementsIn(solved), tail.isPresent() ? tailStart - solved.value(last.x()) : 0));
    }

    private List<Placement> rejoin(List<Placement> solved, long gain) {
        List<Placement> roll = new ArrayList<>(before);
        for (int index = 0; index < free.size(); index++) {
            Placement old = free.get(index);
            Placement moved = solved.get(index);
            roll.add(new Placement(
                    old.cutout(), mayTurn(old) ? moved.form() : old.form(), old.roll(), moved.x(), moved.y()));
        }
        after.forEach(placed -> roll.add(placed.at(placed.roll(), placed.x() - gain, placed.y())));
        return roll;
    }

    private boolean mayTurn(Placement placement) {
        return problem.cutouts().get(placement.cutout()) instanceof Piece piece && piece.isFree();
    }

    private Cutout setFree(Placement placement) {
        return mayTurn(placement)
                ? problem.cutouts().get(placement.cutout())
                : new Piece(List.of(problem.shapeOf(placement)), Piece.FREE);
    }

    /** Only the boxes that anything can run into. */
    private Optional<Shape> rigid(List<Placement> placements, long origin, Predicate<Box> isNear) {
        List<Box> boxes = placements.stream()
                .flatMap(placed ->
                        problem.shapeOf(placed).boxes().stream().map(box -> box.movedBy(placed.x(), placed.y())))
                .filter(isNear)
                .map(box -> box.movedBy(-origin, 0))
                .toList();
        return boxes.isEmpty() ? Optional.empty() : Optional.of(Shape.of(boxes));
    }

    private long end(List<Placement> placements) {
        return placements.stream()
                .mapToLong(placed -> placed.x() + problem.shapeOf(placed).length())
                .max()
                .orElse(0);
    }
}
