package com.rollquote.packing.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.bounds.Relaxation;
import com.rollquote.packing.exact.Prover;
import com.rollquote.packing.exact.WindowSearch;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.separation.Nibbling;
import com.rollquote.packing.separation.SeparationSearch;
import com.rollquote.packing.skyline.ExactFill;
import com.rollquote.packing.skyline.OrderSearch;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Shares the methods out among threads. One also looks for proofs; all others only look for plans. */
final class Portfolio {
    private static final int BYTES_PER_PAIR = 40;
    private static final int JOBS_IN_MEMORY = 4;

    private Portfolio() {}

    static void run(Board board, int threads, long seed, StopSignal signal) {
        SplittableRandom random = new SplittableRandom(seed);
        long used = Math.max(1, Math.min(threads, threadsWithRoom(board.problem())));
        List<Method> others = Stream.<Method>generate(() -> forPlans(board, random.split())::run)
                .limit(used - 1)
                .toList();
        Crew.run(
                forProofs(board, random, used == 1 ? 8 : 2)::run, others, () -> board.isSettled() || signal.isRaised());
    }

    /** Each thread keeps weights for all pairs of parts, and a worker runs several jobs at once. */
    private static long threadsWithRoom(PackingProblem problem) {
        long parts = problem.mostParts();
        return Runtime.getRuntime().maxMemory() / JOBS_IN_MEMORY / (BYTES_PER_PAIR * parts * parts);
    }

    private static boolean isForNibbling(Board board) {
        return Nibbling.suits(board) && !OrderSearch.suits(board);
    }

    private static Rota forPlans(Board board, SplittableRandom random) {
        Rota rota = new Rota(board);
        rota.add(6, OrderSearch::suits, () -> new OrderSearch(board, random));
        rota.add(12, Portfolio::isForNibbling, () -> new Nibbling(board, random));
        rota.add(2, () -> new SeparationSearch(board, random));
        return rota;
    }

    private static Rota forProofs(Board board, SplittableRandom random, int shareOfPlans) {
        Rota rota = new Rota(board);
        rota.add(4, ExactFill::suits, () -> new ExactFill(board, random));
        rota.add(shareOfPlans, OrderSearch::suits, () -> new OrderSearch(board, random));
        rota.add(2 * shareOfPlans, Portfolio::isForNibbling, () -> new Nibbling(board, random));
        rota.add(shareOfPlans, () -> new SeparationSearch(board, random));
        rota.add(2, () -> new Relaxation(board));
        rota.add(6, () -> new Prover(board, random));
        rota.add(1, Predicate.not(OrderSearch::suits), () -> new WindowSearch(board, random));
        return rota;
    }
}
