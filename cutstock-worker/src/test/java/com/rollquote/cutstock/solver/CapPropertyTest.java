package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CapPropertyTest {
    /** What makes a cap sound: a plan with a covered roll can be turned into one with the capped cut. */
    @Property(tries = 300, seed = "8")
    void aCoveredCutNeverLeavesAnEasierDemand(@ForAll long seed) {
        Reduced order = new Reduced(Problems.random(seed, 8, 2));
        Map<Cut, Long> rollsAfter = new HashMap<>();
        for (Cut cut : order.allCuts()) {
            long[] left = order.demand.clone();
            cut.subtractFrom(left, 1);
            rollsAfter.put(cut, order.leastRolls(left));
        }

        rollsAfter.forEach((capped, afterCapped) -> rollsAfter.forEach((other, afterOther) -> {
            if (new Cap(capped, 0, true).covers(other, order.geometry)) {
                assertThat(afterOther).isGreaterThanOrEqualTo(afterCapped);
            }
        }));
    }
}
