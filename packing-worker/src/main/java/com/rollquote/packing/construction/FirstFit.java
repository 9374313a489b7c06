package com.rollquote.packing.construction;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the pieces from the largest down, each where it ends nearest the start of the first roll that has room. */
public final class FirstFit {
    /** A shape of more boxes counts as its bounding box, so that no job has more than a few thousand. */
    private static final int MOST_BOXES_NESTED = 6;

    private final PackingProblem problem;
    private final List<Item> items = new ArrayList<>();
    private final long leastLength;
    private final long leastWidth;

    /** A piece, or a part of a run, with the forms open to it. */
    private record Item(int cutout, List<Long> forms, List<Shape> shapes) {
        double size(double lengthCounts) {
            Shape narrowest = Collections.min(shapes, Comparator.comparingLong(Shape::width));
            return Math.pow((double) narrowest.length(), lengthCounts) * (double) narrowest.width();
        }
    }

    /** Cuts each run as finely as it allows, and turns each pile as {@code formOfPile} says. */
    private FirstFit(PackingProblem problem, IntUnaryOperator formOfPile) {
        this.problem = problem;
        for (int index = 0; index < problem.cutouts().size(); index++) {
            Cutout cutout = problem.cutouts().get(index);
            if (cutout instanceof Run run) {
                for (long steps : run.evenParts(run.maxParts())) {
                    add(index, List.of(steps));
                }
            } else if (cutout instanceof Piece piece) {
                int shapes = piece.shapes().size();
                add(
                        index,
                        piece.isFree()
                                ? LongStream.range(0, shapes).boxed().toList()
                                : List.of((long) (formOfPile.applyAsInt(piece.pile()) % shapes)));
            }
        }
        leastLength = least(Shape::length);
        leastWidth = least(Shape::width);
    }

    /** Plans by width, by area and mostly by length.  */
    public static Stream<List<Placement>> plainPlans(PackingProblem problem) {
        FirstFit firstFit = new FirstFit(problem, pile -> 0);
        return Stream.of(0.01, 1.0, 4.0).map(lengthCounts -> firstFit.layLargestFirst(item -> item.size(lengthCounts)));
    }

    /** Another plan at each call. */
    public static List<Placement> randomPlan(PackingProblem problem, SplittableRandom random) {
        Map<Integer, Integer> turns = new HashMap<>();
        double lengthCounts = random.nextDouble(1.2);
        // The noise shrinks as the job grows, since a long roll is best laid in order.
        double noise = Math.min(1, 20.0 / problem.cutouts().size());
        return new FirstFit(problem, pile -> turns.computeIfAbsent(pile, first -> random.nextInt(12)))
                .layLargestFirst(item -> item.size(lengthCounts) * (1 + noise * random.nextDouble()));
    }

    private void add(int cutout, List<Long> forms) {
        items.add(new Item(
                cutout,
                forms,
                forms.stream().map(problem.cutouts().get(cutout)::shape).toList()));
    }

    private long least(ToLongFunction<Shape> side) {
        return items.stream()
                .flatMap(item -> item.shapes().stream())
                .mapToLong(side)
                .min()
                .orElse(1);
    }

    private List<Placement> layLargestFirst(ToDoubleFunction<Item> size) {
        double[] sizes = items.stream().mapToDouble(size).toArray();
        List<FreeSpace> rolls = new ArrayList<>();
        return IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -sizes[index]))
                .map(index -> lay(items.get(index), rolls))
                .toList();
    }

    private Placement lay(Item item, List<FreeSpace> rolls) {
        for (int roll = 0; roll < rolls.size(); roll++) {
            Placement placement = layOn(rolls.get(roll), roll, item);
            if (placement != null) {
                return placement;
            }
        }
        FreeSpace fresh = new FreeSpace(problem.roll(), leastLength, leastWidth);
        rolls.add(fresh);
        return Objects.requireNonNull(layOn(fresh, rolls.size() - 1, item), "A cutout fits no roll");
    }

    private @Nullable Placement layOn(FreeSpace space, int roll, Item item) {
        Placement best = null;
        long bestEnd = Long.MAX_VALUE;
        for (int form = 0; form < item.forms().size(); form++) {
            Shape shape = item.shapes().get(form);
            Box box = space.firstFit(shape);
            if (box != null && box.x0() + shape.length() < bestEnd) {
                bestEnd = box.x0() + shape.length();
                // Against the roll's edge, the piece leaves the rest of the width in one.
                long y = box.y1() == problem.roll().width() && box.y0() > 0 ? box.y1() - shape.width() : box.y0();
                best = new Placement(item.cutout(), item.forms().get(form), roll, box.x0(), y);
            }
        }
        if (best != null) {
            Shape shape = problem.shapeOf(best);
            Shape taken =
                    shape.boxes().size() > MOST_BOXES_NESTED ? Shape.rectangle(shape.length(), shape.width()) : shape;
            for (Box box : taken.boxes()) {
                Box laid = box.movedBy(best.x(), best.y());
                space.take(laid.x0(), laid.y0(), laid.x1(), laid.y1());
            }
        }
        return best;
    }
}
