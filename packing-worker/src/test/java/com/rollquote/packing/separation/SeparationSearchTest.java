package com.rollquote.packing.separation;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.BruteForce;
import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeparationSearchTest {
    @Property(seed = "1", tries = 300)
    void reachesTheOptimumByValidPlans(@ForAll long seed) {
        PackingProblem problem = SmallProblems.any(seed);
        long optimum = BruteForce.leastLength(problem);
        Board board = Plans.checkingBoard(problem, optimum);
        board.raiseBound(optimum);

        new SeparationSearch(board, new SplittableRandom(seed))
                .work(Plans.afterLooks(2_000_000).or(board::isSettled));

        assertThat(board.isSettled()).isTrue();
    }

    @Test
    void movesAllocateNothing() {
        List<Cutout> cutouts = List.of(
                new Run(2, 3, 9, 2, 4),
                new Piece(List.of(Shape.rectangle(7, 3), Shape.rectangle(3, 7)), Piece.FREE),
                new Piece(List.of(Shape.of(List.of(new Box(0, 0, 2, 6), new Box(2, 0, 8, 2)))), Piece.FREE));
        PackingProblem problem = new PackingProblem(Roll.endless(7), cutouts);
        SplittableRandom random = new SplittableRandom(1);
        Table table = new Table(new Slots(problem));
        table.pose.load(FirstFit.randomPlan(problem, random));
        Squeeze.to(problem.lengthOfArea() - 1, table.pose, random);
        Separator separator = new Separator(table, random);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int rounds = 20_000;
        separator.separate(rounds, StopSignal.NEVER);

        long before = threads.getCurrentThreadAllocatedBytes();
        separator.separate(rounds, StopSignal.NEVER);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(rounds);
    }
}
