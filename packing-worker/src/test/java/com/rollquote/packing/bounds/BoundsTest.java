package com.rollquote.packing.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.BruteForce;
import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import com.rollquote.packing.problem.Standing;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static PackingProblem rectangles(long rollWidth, long length, long... widths) {
        return new PackingProblem(
                Roll.endless(rollWidth),
                LongStream.of(widths)
                        .<Cutout>mapToObj(width -> new Piece(List.of(Shape.rectangle(length, width)), Piece.FREE))
                        .toList());
    }

    private static long relaxed(PackingProblem problem) {
        Board board = new Board(problem, Standing.NOTHING_KNOWN, standing -> {});
        new Relaxation(board).work(Plans.patience());
        return board.lowerBound();
    }

    @Property(seed = "1", tries = 400)
    void liesBetweenTheAreaAndTheOptimumOnAnyGrid(@ForAll long seed, @ForAll boolean isFine) {
        PackingProblem small = SmallProblems.any(seed);
        PackingProblem problem = isFine ? SmallProblems.magnified(small, 1, 1_000_003) : small;
        long optimum = BruteForce.leastLength(small);

        assertThat(QuickBound.of(problem)).isBetween(problem.lengthOfArea(), optimum);
        assertThat(relaxed(problem)).isBetween(problem.lengthOfArea(), optimum);
    }

    @Test
    void piecesTooWideToShareTheWidthAddUp() {
        assertThat(QuickBound.of(rectangles(100, 10, 51, 52, 53, 1))).isEqualTo(30);
    }

    @Test
    void aWidthThatNoPiecesAddUpToIsLost() {
        assertThat(QuickBound.of(rectangles(100, 10, 34, 34, 34, 34, 34, 34))).isEqualTo(30);
    }

    @Test
    void theRelaxationSeesWhatTheQuickBoundsMiss() {
        PackingProblem problem = rectangles(100, 120, 35, 35, 35, 35, 35, 65, 10);

        assertThat(QuickBound.of(problem)).isEqualTo(300);
        assertThat(relaxed(problem)).isEqualTo(360);
    }
}
