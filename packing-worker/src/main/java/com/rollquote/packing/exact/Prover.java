package com.rollquote.packing.exact;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Asks CP-SAT for a plan one step shorter than the best. If there is none, the best is optimal. */
public final class Prover implements Method {
    private final Board board;
    private final SplittableRandom random;
    private @Nullable Core core;

    public Prover(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
    }

    @Override
    public void work(StopSignal stop) {
        while (!stop.isRaised()) {
            long length = board.target();
            if (core == null || core.length() != length) {
                Core found = new Core(board.problem(), length, random, stop);
                if (stop.isRaised()) {
                    return;
                }
                core = found;
            }
            if (!core.isWorthTrying()) {
                return;
            }
            StopSignal overtaken = () -> board.target() != length;
            Answer answer = Decider.STANDARD.decide(
                    core.problem(), length, random.nextInt(Integer.MAX_VALUE), stop.or(overtaken));
            if (answer instanceof Answer.TooShort) {
                board.raiseBound(length + 1);
            } else if (answer instanceof Answer.Fits fits) {
                if (core.isWhole()) {
                    board.offer(fits.placements());
                } else {
                    core.grow();
                }
            } else if (!overtaken.isRaised()) {
                return;
            }
        }
    }
}
