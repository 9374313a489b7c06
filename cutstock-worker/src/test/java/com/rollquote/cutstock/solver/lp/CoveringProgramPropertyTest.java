package com.rollquote.cutstock.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoveringProgramPropertyTest {

    /** A feasible solution is optimal if the duals prove a bound that equals its cost. */
    @Property(tries = 150, seed = "9")
    void staysOptimalAsDemandsBoundsAndColumnsChange(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(1, 60);
        CoveringProgram program = new SimplexProgram(rows, seed, steps -> {});
        List<Variable> variables = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            variables.add(program.add(1, new int[] {row}, new double[] {1}));
        }
        for (int change = 0; change < 6; change++) {
            double[] demands = random.ints(rows, 0, 9).asDoubleStream().toArray();
            IntStream.range(0, rows).forEach(row -> program.setDemand(row, demands[row]));
            for (Variable variable : variables.subList(rows, variables.size())) {
                variable.setUpper(random.nextInt(3) == 0 ? random.nextInt(3) : Double.POSITIVE_INFINITY);
            }
            for (int column = 0; column < rows; column++) {
                int[] covered = random.ints(4, 0, rows).distinct().toArray();
                variables.add(program.add(
                        1,
                        covered,
                        random.ints(covered.length, 1, 4).asDoubleStream().toArray()));
            }

            assertThat(program.solve()).isTrue();

            assertOptimal(program, variables, demands);
        }
    }

    private static void assertOptimal(CoveringProgram program, List<Variable> variables, double[] demands) {
        double[] duals =
                IntStream.range(0, demands.length).mapToDouble(program::dual).toArray();
        double[] covered = new double[demands.length];
        double bound = 0;
        for (Variable variable : variables) {
            assertThat(variable.value()).isBetween(-1e-3, variable.upper + 1e-3);
            variable.addTo(covered, variable.value());
            double reducedCost = variable.cost - variable.dot(duals);
            bound += reducedCost < -1e-7 ? reducedCost * variable.upper : 0;
        }
        for (int row = 0; row < demands.length; row++) {
            assertThat(covered[row]).isGreaterThan(demands[row] - 1e-3);
            assertThat(duals[row]).isGreaterThan(-1e-7);
            bound += duals[row] * demands[row];
        }
        assertThat(program.objective()).isCloseTo(bound, within(1e-6));
    }
}
