package com.rollquote.packing.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.BruteForce;
import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DeciderTest {
    private static void assertDecides(PackingProblem problem, long optimum) {
        PackingProblem open = problem.roll().isSheet()
                ? new PackingProblem(Roll.endless(problem.roll().width()), problem.cutouts())
                : problem;

        assertThat(Decider.STANDARD.decide(open, optimum - 1, 1, Plans.patience()))
                .isEqualTo(new Answer.TooShort());
        assertThat(Decider.STANDARD.decide(open, optimum, 1, Plans.patience()))
                .isInstanceOfSatisfying(
                        Answer.Fits.class,
                        fits -> assertThat(Plans.assertValid(open, fits.placements()))
                                .isEqualTo(optimum));
    }

    @Property(seed = "1", tries = 600)
    void allRulesTogetherKeepTheOptimumAndAllowNothingShorter(@ForAll long seed) {
        PackingProblem problem = SmallProblems.any(seed);
        assertDecides(problem, BruteForce.leastLength(problem));
    }

    @Property(seed = "2", tries = 150)
    void theSymmetryRulesDoNotClashOnEqualRectangles(@ForAll long seed) {
        PackingProblem problem = SmallProblems.withoutSlack(seed);
        assertDecides(problem, BruteForce.leastLength(problem));
    }

    @Property(seed = "3", tries = 60)
    void areasBeyondSixtyFourBitsAreDecidedByPairs(@ForAll long seed) {
        long metres = 3_000_000_000L;
        PackingProblem problem = SmallProblems.any(seed);
        assertDecides(SmallProblems.magnified(problem, metres, metres), BruteForce.leastLength(problem) * metres);
    }

    @Property(seed = "4", tries = 200)
    void aWindowShortensItsRollValidlyAndAWholeOneAlwaysIfItCan(@ForAll long seed) {
        PackingProblem drawn = SmallProblems.any(seed);
        PackingProblem problem = new PackingProblem(Roll.endless(drawn.roll().width()), drawn.cutouts());
        SplittableRandom random = new SplittableRandom(seed);
        List<Placement> roll = FirstFit.randomPlan(problem, random).stream()
                .sorted(Comparator.comparingLong(Placement::x))
                .toList();
        long length = Plans.assertValid(problem, roll);
        int size = random.nextInt(1, roll.size() + 1);

        Answer answer =
                new Window(problem, roll, random.nextInt(roll.size() - size + 1), size).shorten(1, Plans.patience());

        if (answer instanceof Answer.Fits fits) {
            assertThat(Plans.assertValid(problem, fits.placements())).isLessThan(length);
        } else if (size == roll.size()
                && problem.cutouts().stream().allMatch(cutout -> cutout instanceof Piece piece && piece.isFree())) {
            assertThat(length).isEqualTo(BruteForce.leastLength(problem));
        }
    }
}
