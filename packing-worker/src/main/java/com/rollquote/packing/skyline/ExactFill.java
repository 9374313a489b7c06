package com.rollquote.packing.skyline;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.problem.PackingProblem;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Where the bound leaves no slack, finds the plan that meets it or proves that there is none. */
public final class ExactFill implements Method {
    private static final long FEWEST_NODES = 1_000;

    private final Board board;
    private final long length;
    private final List<Tiling> tilings;
    private int restarts;

    public ExactFill(Board board, SplittableRandom random) {
        this.board = board;
        this.length = board.lowerBound();
        tilings = Stream.of(false, true)
                .map(sideways -> new Tiling(new Rectangles(board.problem(), sideways), length, random))
                .toList();
    }

    /** Whether plain rectangles would cover the bound's length of one roll completely. */
    public static boolean suits(Board board) {
        PackingProblem problem = board.problem();
        long length = board.lowerBound();
        return length <= problem.roll().maxLength()
                && problem.isPlain()
                && problem.area()
                        .equals(BigInteger.valueOf(length)
                                .multiply(BigInteger.valueOf(problem.roll().width())));
    }

    @Override
    public void work(StopSignal stop) {
        while (!stop.isRaised() && board.lowerBound() == length) {
            Tiling tiling = tilings.get(restarts % tilings.size());
            // Mostly short searches, which escape a bad start, and now and then one long enough to be a proof.
            long nodes = FEWEST_NODES * Integer.lowestOneBit(restarts++ / tilings.size() + 1);
            switch (tiling.search(nodes, stop)) {
                case FOUND -> board.offer(tiling.placements());
                case IMPOSSIBLE -> board.raiseBound(length + 1);
                case UNDECIDED -> {}
            }
        }
    }
}
