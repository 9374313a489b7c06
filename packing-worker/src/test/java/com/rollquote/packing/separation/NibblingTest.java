package com.rollquote.packing.separation;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Standing;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NibblingTest {
    @ParameterizedTest
    @ValueSource(longs = {Roll.ENDLESS, 20})
    void shortensALongJobByValidPlans(long maxRollLength) {
        List<Cutout> cutouts = LongStream.range(0, 40)
                .mapToObj(SmallProblems::any)
                .flatMap(small -> small.cutouts().stream())
                .toList();
        PackingProblem problem =
                SmallProblems.magnified(new PackingProblem(new Roll(5, maxRollLength, false), cutouts), 7, 1);
        Board board = new Board(
                problem,
                Standing.NOTHING_KNOWN,
                standing -> Plans.assertValid(problem, standing.best().placements()));
        long first = board.offer(FirstFit.plainPlans(problem).findFirst().orElseThrow())
                .length();
        assertThat(Nibbling.suits(board)).isTrue();

        new Nibbling(board, new SplittableRandom(1)).work(Plans.afterLooks(100_000));

        assertThat(board.best().length()).isLessThan(first);
    }
}
