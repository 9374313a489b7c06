package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.solving.StopSignal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChoicesPropertyTest {
    @Property(tries = 700, seed = "10")
    void provesTheLeastRollsOverAllOptions(@ForAll long seed) {
        CuttingProblem problem = Problems.withChoices(seed);
        List<Cutting> heard = new ArrayList<>();

        Cutting cutting = CuttingSolver.solve(problem, null, StopSignal.NEVER, seed, heard::add);

        assertThat(List.of(cutting.lowerBound(), cutting.plan().rolls())).containsOnly(leastRolls(problem, List.of()));
        heard.forEach(step -> Plans.assertValid(
                problem.stock(),
                problem.itemsWith(step.plan().chosen()),
                step.plan().batches()));
    }

    /** The first option has less material, but only the second fills the rolls that the other strips leave open. */
    @Test
    void takesMoreMaterialWhereThatSavesRolls() {
        Choice choice =
                new Choice(List.of(new Option(List.of(new Item(45, 0, 1))), new Option(List.of(new Item(40, 0, 2)))));
        CuttingProblem problem =
                new CuttingProblem(Stock.plain(100), List.of(new Item(60, 0, 400)), Collections.nCopies(300, choice));

        Cutting cutting = CuttingSolver.solve(problem, null, StopSignal.NEVER, 1, step -> {});

        assertThat(List.of(cutting.lowerBound(), cutting.plan().rolls())).containsOnly(450L);
        Plans.assertValid(
                problem.stock(),
                problem.itemsWith(cutting.plan().chosen()),
                cutting.plan().batches());
    }

    private static long leastRolls(CuttingProblem problem, List<Integer> chosen) {
        if (chosen.size() == problem.choices().size()) {
            return Exhaustive.leastRolls(problem.stock(), problem.itemsWith(chosen));
        }
        return IntStream.range(0, problem.choices().get(chosen.size()).options().size())
                .mapToLong(option -> leastRolls(
                        problem,
                        Stream.concat(chosen.stream(), Stream.of(option)).toList()))
                .min()
                .orElseThrow();
    }
}
