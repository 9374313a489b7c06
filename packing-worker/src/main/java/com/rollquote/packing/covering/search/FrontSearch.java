package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Seeks the least length for each count of pieces from one roll, in rounds of ever wider tree searches. */
public final class FrontSearch {
    /** The widest beam times the room's corners, which is what bounds the memory. */
    private static final int MOST_CORNERS_HELD = 1 << 15;

    private final CoveringProblem problem;
    private final Consumer<List<Lay>> listener;
    private final Length shortestSheet;

    /** By count of pieces, each shorter than the one before. */
    private final NavigableMap<Integer, Length> front = new TreeMap<>();

    /** The listener hears of every covering that is found. */
    public FrontSearch(CoveringProblem problem, Consumer<List<Lay>> listener) {
        this.problem = problem;
        this.listener = listener;
        shortestSheet = problem.roundedUp(problem.lowerBound());
    }

    /** Takes note of a covering that is known.  */
    public void know(int pieces, Length length) {
        Map.Entry<Integer, Length> rival = front.floorEntry(pieces);
        if (rival == null || rival.getValue().exceeds(length)) {
            front.tailMap(pieces, true).values().removeIf(other -> !length.exceeds(other));
            front.put(pieces, length);
        }
    }

    /**
     * Searches with the beam of this round, and returns whether that held every node, so that no later round can add anything.
     *
     * @param afterStep runs whenever a point of the front has been settled for this round
     */
    public boolean run(int round, int mostPieces, long seed, StopSignal stop, Runnable afterStep) {
        SplittableRandom random = new SplittableRandom(seed + round);
        int widest = MOST_CORNERS_HELD / problem.room().corners().size();
        // Narrow beams with other weights find what wider ones miss, so each width has two rounds.
        int width = (int) Math.min(widest, 1L << Math.min(round / 2 * 2, Integer.SIZE));
        TreeSearch tree = new TreeSearch(
                problem,
                width,
                round % 2 == 0 && width < widest ? Estimate.USUAL : Estimate.drawn(random),
                random,
                stop);
        Rectangle room = problem.room().bounds();
        Length ample = problem.roundedUp(Length.max(room.length(), room.width()).times(mostPieces));
        Length sheet = Length.max(ample, shortestSheet);
        probe(tree, shortestSheet, mostPieces);
        // Walks down the front: each sheet is one step shorter than the point before.
        while (!shortestSheet.exceeds(sheet) && !stop.isRaised()) {
            probe(tree, sheet, mostPieces).ifPresent(pieces -> shorten(tree, pieces, stop));
            afterStep.run();
            Optional<Integer> next = fewestWithin(sheet);
            if (next.isEmpty()) {
                break;
            }
            Length reached = problem.roundedUp(lengthOf(next.get()));
            // A sheet that a covering fills may suit one of fewer pieces, which a longer sheet hides.
            if (sheet.exceeds(reached) && reached.exceeds(shortestSheet)) {
                probe(tree, reached, mostPieces);
            }
            sheet = reached.minus(problem.resolution());
        }
        afterStep.run();
        return tree.isExhaustive() && !stop.isRaised();
    }

    /** Looks for fewer pieces than are known to come from this sheet, and gives their count. */
    private Optional<Integer> probe(TreeSearch tree, Length sheet, int mostPieces) {
        int limit = Math.min(mostPieces, fewestWithin(sheet).orElse(Integer.MAX_VALUE) - 1);
        return tree.cover(sheet, limit).map(this::found);
    }

    /** Bisects the length for a count of pieces. */
    private void shorten(TreeSearch tree, int pieces, StopSignal stop) {
        Length step = problem.resolution();
        long failed = shortestSheet.floorDiv(step) - 1;
        while (lengthOf(pieces).ceilDiv(step) - failed > 1 && !stop.isRaised()) {
            long middle = (failed + lengthOf(pieces).ceilDiv(step)) / 2;
            if (tree.cover(step.times(middle), pieces).map(this::found).isEmpty()) {
                failed = middle;
            }
        }
    }

    /** Takes note of a covering, tells the listener, and gives its count of pieces. */
    public int found(List<Lay> lays) {
        know(lays.size(), Batch.lengthOf(lays));
        listener.accept(lays);
        return lays.size();
    }

    private Length lengthOf(int pieces) {
        return Objects.requireNonNull(front.floorEntry(pieces)).getValue();
    }

    private Optional<Integer> fewestWithin(Length sheet) {
        return front.entrySet().stream()
                .filter(point -> !point.getValue().exceeds(sheet))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
