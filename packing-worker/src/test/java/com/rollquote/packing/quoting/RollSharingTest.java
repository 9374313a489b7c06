package com.rollquote.packing.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Standing;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RollSharingTest {
    @Property(seed = "1", tries = 300)
    void keepsThePlanValidAndAsLongOnNoMoreRolls(@ForAll long seed) {
        List<Cutout> cutouts = LongStream.range(0, 4)
                .mapToObj(more -> SmallProblems.any(seed + more))
                .flatMap(small -> small.cutouts().stream())
                .toList();
        PackingProblem problem = new PackingProblem(new Roll(4, 7, false), cutouts);
        Packing packing = new Board(problem, Standing.NOTHING_KNOWN, standing -> {})
                .offer(FirstFit.randomPlan(problem, new SplittableRandom(seed)));

        List<Placement> shared = RollSharing.onFewRolls(problem, packing);

        assertThat(Plans.assertValid(problem, shared)).isEqualTo(packing.length());
        assertThat(Packing.rollLengths(problem, shared))
                .hasSizeLessThanOrEqualTo(Packing.rollLengths(problem, packing.placements()).length);
    }
}
