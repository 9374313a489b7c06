package com.rollquote.packing.skyline;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.BruteForce;
import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SkylineTest {
    @Property(seed = "1", tries = 400)
    void anExactFillIsFoundOrRuledOutAsBruteForceSays(@ForAll long seed) {
        PackingProblem problem = SmallProblems.withoutSlack(seed);
        long optimum = BruteForce.leastLength(problem);
        Board board = Plans.checkingBoard(problem, optimum);
        board.raiseBound(problem.lengthOfArea());
        assertThat(ExactFill.suits(board)).isTrue();

        new ExactFill(board, new SplittableRandom(seed)).work(Plans.patience().or(board::isSettled));

        assertThat(board.isSettled()).isEqualTo(optimum == problem.lengthOfArea());
        assertThat(board.lowerBound()).isEqualTo(Math.min(optimum, problem.lengthOfArea() + 1));
    }

    @Property(seed = "2", tries = 200)
    void theOrderSearchComesWithinAStepOfTheOptimumByValidPlans(@ForAll long seed) {
        PackingProblem problem = SmallProblems.withoutSlack(seed);
        long optimum = BruteForce.leastLength(problem);
        Board board = Plans.checkingBoard(problem, optimum);
        board.raiseBound(optimum);
        board.offer(IntStream.range(0, problem.cutouts().size())
                .mapToObj(piece -> new Placement(piece, 0, 0, 3L * piece, 0))
                .toList());

        new OrderSearch(board, new SplittableRandom(seed))
                .work(Plans.afterLooks(3_000).or(board::isSettled));

        assertThat(board.best().length()).isLessThanOrEqualTo(optimum + 1);
    }

    @Test
    void areasBeyondSixtyFourBitsAreSearchedToo() {
        long side = 4_000_000_001L;
        List<Cutout> squares = Collections.nCopies(6, new Piece(List.of(Shape.rectangle(side, side)), Piece.FREE));
        Board board = Plans.checkingBoard(new PackingProblem(Roll.endless(3 * side), squares), 2 * side);
        board.raiseBound(2 * side);
        board.offer(IntStream.range(0, 6)
                .mapToObj(piece -> new Placement(piece, 0, 0, side * piece, 0))
                .toList());
        assertThat(OrderSearch.suits(board)).isTrue();

        new OrderSearch(board, new SplittableRandom(1))
                .work(Plans.afterLooks(3_000).or(board::isSettled));

        assertThat(board.isSettled()).isTrue();
    }

    @Property(seed = "3", tries = 200)
    void subsetSumsCarryAcrossWords(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SubsetSums sums = new SubsetSums(300);
        sums.clear();
        Set<Long> reached = new HashSet<>(Set.of(0L));
        for (int piece = 0; piece < 4; piece++) {
            long[] sides = {random.nextLong(1, 350), 32 * random.nextLong(1, 5)};
            sums.add(sides);
            List.copyOf(reached).forEach(total -> LongStream.of(sides).forEach(side -> reached.add(total + side)));
        }

        assertThat(LongStream.rangeClosed(0, 300)).allMatch(total -> sums.reaches(total) == reached.contains(total));
    }
}
