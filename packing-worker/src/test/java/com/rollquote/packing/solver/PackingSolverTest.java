package com.rollquote.packing.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.BruteForce;
import com.rollquote.packing.Plans;
import com.rollquote.packing.SmallProblems;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import com.rollquote.packing.problem.Standing;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackingSolverTest {
    private static Standing solve(PackingProblem problem, Standing start, StopSignal stop, int threads, long optimum) {
        return new PackingSolver(threads)
                .solve(problem, start, stop, 1, standing -> Plans.assertTrue(problem, standing, optimum));
    }

    private static void assertSettled(PackingProblem problem, Standing standing, long optimum) {
        Plans.assertTrue(problem, standing, optimum);
        assertThat(standing.isSettledOn(problem.roll())).isTrue();
        if (problem.roll().isSheet()) {
            assertThat(standing.best() != null)
                    .isEqualTo(optimum <= problem.roll().maxLength());
        } else {
            assertThat(standing.best().length()).isEqualTo(optimum);
        }
    }

    @Property(seed = "1", tries = 150)
    void provesWhatBruteForceFindsWithEveryReductionOn(@ForAll long seed) {
        PackingProblem problem = SmallProblems.any(seed);
        long optimum = BruteForce.leastLength(problem);

        assertSettled(problem, solve(problem, Standing.NOTHING_KNOWN, Plans.patience(), 2, optimum), optimum);
    }

    @Property(seed = "2", tries = 40)
    void goesOnFromAStoppedSearchOnOneThreadInSixteenthsOfAnInch(@ForAll long seed) {
        long sixteenth = 1_587_500;
        PackingProblem small = SmallProblems.any(seed);
        PackingProblem problem = SmallProblems.magnified(small, 37 * sixteenth, 41 * sixteenth);
        long optimum = BruteForce.leastLength(small) * 37 * sixteenth;

        Standing stopped = solve(problem, Standing.NOTHING_KNOWN, () -> true, 1, optimum);

        assertThat(stopped.best() != null || problem.roll().isSheet()).isTrue();
        assertSettled(problem, solve(problem, stopped, Plans.patience(), 1, optimum), optimum);
    }

    @Test
    void aFailureOnAnyThreadEndsTheSearch() {
        List<Cutout> squares = IntStream.rangeClosed(1, 25)
                .<Cutout>mapToObj(side -> new Piece(List.of(Shape.rectangle(side, side)), Piece.FREE))
                .toList();
        Consumer<Standing> failsOffTheCallersThread = standing -> {
            if (Thread.currentThread().getName().equals("packing")) {
                throw new IllegalStateException("The listener broke.");
            }
        };

        assertThatThrownBy(() -> new PackingSolver(8)
                        .solve(
                                new PackingProblem(Roll.endless(71), squares),
                                Standing.NOTHING_KNOWN,
                                Plans.patience(),
                                1,
                                failsOffTheCallersThread))
                .hasRootCauseMessage("The listener broke.");
    }
}
