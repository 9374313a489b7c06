package com.rollquote.packing;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The least length, by trying every partition, turn, position and share-out among rolls. It takes no short cut. */
public final class BruteForce {
    private final PackingProblem problem;
    private final int width;
    private final Map<List<List<Shape>>, Integer> oneRollLengths = new HashMap<>();

    private BruteForce(PackingProblem problem) {
        this.problem = problem;
        this.width = (int) problem.roll().width();
    }

    /** On a sheet, this is the length that it would take. */
    public static long leastLength(PackingProblem problem) {
        BruteForce search = new BruteForce(problem);
        return IntStream.range(0, 3)
                .mapToLong(pileForm -> search.choose(0, pileForm, List.of()))
                .min()
                .orElseThrow();
    }

    /** An item is the shapes that one placement may have. */
    private long choose(int cutout, int pileForm, List<List<Shape>> items) {
        if (cutout == problem.cutouts().size()) {
            return onRolls(items, (1 << items.size()) - 1);
        }
        if (problem.cutouts().get(cutout) instanceof Piece piece) {
            return choose(
                    cutout + 1,
                    pileForm,
                    with(items, piece.isFree() ? piece.shapes() : List.of(piece.shape(pileForm))));
        }
        Run run = (Run) problem.cutouts().get(cutout);
        return partition(run, run.steps(), run.maxParts(), items, all -> choose(cutout + 1, pileForm, all));
    }

    private static long partition(
            Run run, long steps, int parts, List<List<Shape>> items, ToLongFunction<List<List<Shape>>> rest) {
        if (steps == 0) {
            return rest.applyAsLong(items);
        }
        return LongStream.rangeClosed(run.minSteps(), parts == 0 ? 0 : steps)
                .map(first -> partition(run, steps - first, parts - 1, with(items, List.of(run.shape(first))), rest))
                .reduce(Integer.MAX_VALUE, Math::min);
    }

    private long onRolls(List<List<Shape>> items, int set) {
        if (set == 0) {
            return 0;
        }
        if (problem.roll().breakLength() == Roll.ENDLESS) {
            return onOneRoll(items);
        }
        long least = Integer.MAX_VALUE;
        for (int roll = set; roll > 0; roll = (roll - 1) & set) {
            int chosen = roll;
            long length = onOneRoll(IntStream.range(0, items.size())
                    .filter(item -> (chosen >> item & 1) == 1)
                    .mapToObj(items::get)
                    .toList());
            if (length <= problem.roll().maxLength()) {
                least = Math.min(least, length + onRolls(items, set & ~roll));
            }
        }
        return least;
    }

    private long onOneRoll(List<List<Shape>> items) {
        return oneRollLengths.computeIfAbsent(
                items,
                all -> IntStream.iterate(1, length -> length + 1)
                        .filter(length -> fits(all, 0, length, new BitSet()))
                        .findFirst()
                        .orElseThrow());
    }

    private boolean fits(List<List<Shape>> items, int item, int length, BitSet taken) {
        if (item == items.size()) {
            return true;
        }
        for (Shape shape : items.get(item)) {
            for (int x = 0; x + shape.length() <= length; x++) {
                for (int y = 0; y + shape.width() <= width; y++) {
                    BitSet cells = cells(shape, x, y);
                    if (!cells.intersects(taken)) {
                        cells.or(taken);
                        if (fits(items, item + 1, length, cells)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    private BitSet cells(Shape shape, int x, int y) {
        BitSet cells = new BitSet();
        for (Box box : shape.boxes()) {
            for (int column = x + (int) box.x0(); column < x + box.x1(); column++) {
                cells.set(column * width + y + (int) box.y0(), column * width + y + (int) box.y1());
            }
        }
        return cells;
    }

    private static List<List<Shape>> with(List<List<Shape>> items, List<Shape> item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
