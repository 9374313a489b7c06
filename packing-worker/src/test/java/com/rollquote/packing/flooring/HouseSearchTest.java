package com.rollquote.packing.flooring;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.flooring.annealing.Annealing;
import com.rollquote.packing.flooring.annealing.Catalogue;
import com.rollquote.packing.flooring.exact.HouseBound;
import com.rollquote.packing.flooring.exact.HouseProver;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.Front.Known;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.solver.HouseSearch;
import com.rollquote.packing.problem.Roll;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HouseSearchTest {
    /** Only a guard against a hang: every search here ends by its proof. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Property(tries = 60, seed = "1")
    void provesTheLengthThatBruteForceFinds(@ForAll long seed) {
        House house = SmallHouses.random(new Random(seed), Roll.ENDLESS);
        Front front = checkedFront(house);
        HouseSearch search = new HouseSearch(front, 1, seed);
        StopSignal hang = StopSignal.after(PATIENCE);
        for (int cap : new int[] {Front.ANY_SEAMS, house.fewestSeams()}) {
            for (Duration turn = Duration.ofMillis(10);
                    !front.isSettled(cap) && !hang.isRaised();
                    turn = turn.multipliedBy(2)) {
                search.takeTurn(cap, turn, hang);
            }
            assertThat(front.best(cap).length())
                    .isEqualTo(front.lowerBound(cap))
                    .isEqualTo(SmallHouses.leastLength(house, cap));
        }
    }

    @Property(tries = 60, seed = "2")
    void theProverAloneFindsTheLeastLength(@ForAll long seed) {
        House house = SmallHouses.random(new Random(seed), Roll.ENDLESS);
        Front plain = checkedFront(house);
        new Annealing(plain, new Catalogue(house), Front.ANY_SEAMS, new SplittableRandom(seed)).begin();
        List<Cut> wasteful = plain.best(Front.ANY_SEAMS).cuts().stream()
                .map(cut -> cut.at(0, cut.x() + 6, cut.y()))
                .toList();
        Front front = checkedFront(house);
        front.offer(Fitting.of(house, wasteful));

        new HouseProver(front, Front.ANY_SEAMS, new SplittableRandom(seed)).work(StopSignal.after(PATIENCE));

        assertThat(front.best(Front.ANY_SEAMS).length())
                .isEqualTo(front.lowerBound(Front.ANY_SEAMS))
                .isEqualTo(SmallHouses.leastLength(house, Front.ANY_SEAMS));
    }

    @Property(tries = 60, seed = "3")
    void noBoundPassesTheLeastLength(@ForAll long seed) {
        House house = SmallHouses.random(new Random(seed), Roll.ENDLESS);
        Front front = checkedFront(house);
        new HouseBound(front).work(StopSignal.NEVER);
        long least = SmallHouses.leastLength(house, Front.ANY_SEAMS);

        assertThat(front.lowerBound(Front.ANY_SEAMS)).isBetween(1L, least);
        assertThat(HouseBound.plain(house)).isBetween(1L, least);
    }

    @Property(tries = 60, seed = "4")
    void shortRollsHoldValidPlans(@ForAll long seed) {
        House drawn = SmallHouses.random(new Random(seed), 6);
        House house = new House(
                new Roll(drawn.roll().width(), 6 + 2 * drawn.repeatLength(), false),
                drawn.repeatLength(),
                drawn.repeatWidth(),
                drawn.kits());
        Front front = checkedFront(house);

        new HouseSearch(front, 2, seed).takeTurn(Front.ANY_SEAMS, Duration.ofMillis(15), StopSignal.NEVER);

        assertThat(front.best(Front.ANY_SEAMS).length()).isGreaterThanOrEqualTo(front.lowerBound(Front.ANY_SEAMS));
    }

    private static Front checkedFront(House house) {
        AtomicReference<Front> front = new AtomicReference<>();
        front.set(new Front(
                house,
                Known.NOTHING,
                () -> front.get().known().plans().forEach(plan -> SmallHouses.assertValid(house, plan))));
        return front.get();
    }
}
