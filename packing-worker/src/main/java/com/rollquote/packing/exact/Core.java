package com.rollquote.packing.exact;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Standing;
import com.rollquote.packing.separation.SeparationSearch;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The fewest of the largest cutouts that a local search cannot fit in a length. If even they do not fit, the whole does
 * not, and that is far easier to prove.
 */
public final class Core {
    private static final Duration EACH_TRY = Duration.ofMillis(15);
    /** No proof for more parts than this has come in minutes. */
    private static final int MOST_PARTS = 40;

    private final PackingProblem whole;
    private final long length;
    private final List<Integer> largestFirst;
    private int size;

    public Core(PackingProblem whole, long length, SplittableRandom random, StopSignal stop) {
        this.whole = whole;
        this.length = length;
        largestFirst = IntStream.range(0, whole.cutouts().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> -whole.cutouts().get(index).bulk()))
                .toList();
        int fitting = 0;
        size = Math.min(largestFirst.size(), MOST_PARTS + 1);
        while (size - fitting > 1 && !stop.isRaised()) {
            int middle = (fitting + size) / 2;
            if (fits(largest(middle), random)) {
                fitting = middle;
            } else {
                size = middle;
            }
        }
    }

    public long length() {
        return length;
    }

    /** Once it is whole, it is the problem itself, with its cutouts in their own order. */
    public PackingProblem problem() {
        return isWhole() ? whole : largest(size);
    }

    public boolean isWhole() {
        return size == largestFirst.size();
    }

    boolean isWorthTrying() {
        return problem().mostParts() <= MOST_PARTS && LayoutModel.canHold(problem());
    }

    /** For when it has turned out to fit after all. */
    public void grow() {
        size++;
    }

    private PackingProblem largest(int count) {
        return whole.only(largestFirst.subList(0, count));
    }

    private boolean fits(PackingProblem part, SplittableRandom random) {
        Board trial = new Board(part, Standing.NOTHING_KNOWN, standing -> {});
        trial.raiseBound(length);
        FirstFit.plainPlans(part).forEach(trial::offer);
        if (!trial.isSettled()) {
            new SeparationSearch(trial, random).work(StopSignal.after(EACH_TRY).or(trial::isSettled));
        }
        return trial.target() < length;
    }
}
