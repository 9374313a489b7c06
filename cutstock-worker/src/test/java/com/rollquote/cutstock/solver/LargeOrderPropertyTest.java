package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Orders past exhaustive search, with too many kinds for the simplex, whose optimum is known by construction. */
class LargeOrderPropertyTest {
    private static final int ROLLS = 150;

    @Property(tries = 4, seed = "12")
    void gradientStepsLeadCloseToTheOptimumAndNeverClaimMore(@ForAll long seed) {
        CuttingProblem problem = Problems.withoutWaste(seed, ROLLS, 4_000);
        AtomicInteger looks = new AtomicInteger();

        Cutting cutting = CuttingSolver.solve(problem, null, () -> looks.incrementAndGet() > 20_000, seed, step -> {});

        assertThat(new Reduced(problem).geometry.kinds()).isGreaterThan(200);
        Plans.assertValid(problem.stock(), problem.items(), cutting.plan().batches());
        assertThat(cutting.lowerBound()).isEqualTo(ROLLS);
        assertThat(cutting.plan().rolls()).isLessThanOrEqualTo(ROLLS + 2);
    }

    /** At its sharpest, this table is so wide that its ranks share rows. */
    @Property(tries = 10, seed = "13")
    void aKnapsackTableIsNeverTooLowHoweverSharp(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Stock stock = Stock.plain(1_000_000_000_000L);
        Reduced order = new Reduced(new CuttingProblem(
                stock,
                Stream.generate(() -> Problems.item(random, stock, 0, 1))
                        .limit(10)
                        .toList()));
        long[] prices = random.longs(order.demand.length, 1, 1_000).toArray();
        long best = order.allCuts().stream()
                .mapToLong(cut -> cut.worth(prices))
                .max()
                .orElseThrow();
        long capacity = order.geometry.window(0).limit();
        KnapsackTable table = new KnapsackTable(order.geometry, order.watch);

        do {
            table.fill(new Pricer.Market(prices, order.demand, cut -> true, 0, 0));
            assertThat(table.best(0, capacity)).isGreaterThanOrEqualTo(best);
        } while (table.sharpen());

        assertThat(table.best(0, capacity)).isEqualTo(best);
    }
}
