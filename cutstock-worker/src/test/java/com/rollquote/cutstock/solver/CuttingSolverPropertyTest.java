package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.solving.StopSignal;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CuttingSolverPropertyTest {
    @Property(tries = 1500, seed = "1")
    void provesTheLeastRolls(@ForAll long seed) {
        CuttingProblem problem = Problems.small(seed);
        long least = Exhaustive.leastRolls(problem.stock(), problem.items());
        List<Cutting> heard = new ArrayList<>();

        Cutting cutting = CuttingSolver.solve(problem, null, StopSignal.NEVER, seed, heard::add);

        assertThat(cutting.plan().rolls()).isEqualTo(least);
        assertThat(cutting.lowerBound()).isEqualTo(least);
        assertThat(heard).last().isEqualTo(cutting);
        assertThat(heard).extracting(Cutting::lowerBound).isSorted();
        assertThat(heard).extracting(step -> -step.plan().rolls()).isSorted();
        heard.forEach(step ->
                Plans.assertValid(problem.stock(), problem.items(), step.plan().batches()));
    }
}
