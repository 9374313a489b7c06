package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each method by itself, against exhaustive search. */
class MethodsPropertyTest {
    @Property(tries = 600, seed = "2")
    void theGreedyPlanAndTheQuickBoundEncloseTheOptimum(@ForAll long seed) {
        Reduced order = new Reduced(Problems.small(seed));

        order.offer(Greedy.plan(order.geometry, order.demand));

        assertThat(order.leastRolls())
                .isBetween(QuickBound.of(order.geometry, new Demand(order.demand)), order.rolls());
    }

    @Property(tries = 600, seed = "3")
    void theRecursionFindsTheOptimum(@ForAll long seed) {
        Reduced order = new Reduced(Problems.small(seed));

        order.offer(Recursion.bestPlan(order.geometry, order.demand, order.watch));

        assertThat(order.rolls()).isEqualTo(order.leastRolls());
    }

    @Property(tries = 400, seed = "4")
    void theRelaxationsBoundIsSafeAndIsItsValueRoundedUp(@ForAll long seed) {
        Reduced order = new Reduced(Problems.small(seed));
        long least = order.leastRolls();
        for (Pricer pricer : order.pricers()) {
            Relaxation relaxation =
                    order.generation(pricer).relax(new Demand(order.demand), List.of(), List.of(), 0, Long.MAX_VALUE);

            assertThat(relaxation.bound()).isLessThanOrEqualTo(least).isEqualTo((long)
                    Math.ceil(relaxation.rolls() - 1e-6));
        }
    }

    @Property(tries = 400, seed = "5")
    void divingAndBranchingProveTheOptimumWithoutTheRecursion(@ForAll long seed) {
        CuttingProblem problem = Problems.small(seed);
        long least = new Reduced(problem).leastRolls();
        for (Pricer pricer : new Reduced(problem).pricers()) {
            Reduced order = new Reduced(problem);
            Finisher finisher = new Finisher(order.geometry, order, 0, order.watch);
            DemandSearch search = new DemandSearch(
                    order.demand, List.of(), order.generation(pricer), finisher, new SplittableRandom(seed));

            while (!order.isSettled()) {
                search.runRound(Long.MAX_VALUE);
            }

            assertThat(List.of(order.bound(), order.rolls())).containsOnly(least);
        }
    }

    @Property(tries = 120, seed = "6")
    void branchingNeverRulesOutAPlanThatExists(@ForAll long seed) {
        int rolls = 20;
        Reduced order = new Reduced(Problems.withoutWaste(seed, rolls, 500));
        Pricer pricer = Pricer.searching(order.geometry, order.watch);
        Branching branching = new Branching(
                order.generation(pricer),
                new Finisher(order.geometry, order, 0, order.watch),
                new SplittableRandom(seed));

        assertThat(branching.refutes(
                        new PartialPlan(order.demand), List.of(), rolls, Branching.ANY_DISCREPANCY, Long.MAX_VALUE))
                .isFalse();
        assertThat(order.rolls()).isEqualTo(rolls);
    }
}
