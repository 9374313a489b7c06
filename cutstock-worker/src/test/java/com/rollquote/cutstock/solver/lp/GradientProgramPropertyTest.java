package com.rollquote.cutstock.solver.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GradientProgramPropertyTest {
    @Property(tries = 40, seed = "11")
    void approachesTheOptimumOfTheSimplex(@ForAll long seed) {
        CoveringProgram exact = fill(new SimplexProgram(40, seed, steps -> {}), seed);
        CoveringProgram rough = fill(new GradientProgram(40, steps -> {}), seed);

        exact.solve();
        IntStream.range(0, 100).forEach(round -> rough.solve());

        assertThat(rough.objective()).isCloseTo(exact.objective(), within(1e-2));
    }

    private static CoveringProgram fill(CoveringProgram program, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int row = 0; row < 40; row++) {
            program.setDemand(row, random.nextInt(9));
            program.add(1, new int[] {row}, new double[] {1});
        }
        for (int column = 0; column < 100; column++) {
            int[] rows = random.ints(4, 0, 40).distinct().toArray();
            program.add(1, rows, random.ints(rows.length, 1, 4).asDoubleStream().toArray())
                    .setUpper(random.nextInt(4));
        }
        return program;
    }
}
