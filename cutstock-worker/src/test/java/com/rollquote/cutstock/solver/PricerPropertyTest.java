package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PricerPropertyTest {
    private static final long ROLL = 1_000_000;

    @Property(tries = 400, seed = "7")
    void theCeilingIsAboveEveryAllowedCutAndTheBestIsOffered(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Reduced order = new Reduced(Problems.random(seed, 8, 3));
        List<Cut> cuts = order.allCuts();
        List<Cap> caps = Stream.generate(() -> cuts.get(random.nextInt(cuts.size())))
                .limit(random.nextInt(4))
                .map(cut -> new Cap(cut, 0, false))
                .toList();
        Predicate<Cut> allowed = cut -> caps.stream().noneMatch(cap -> cap.covers(cut, order.geometry));
        long[] prices = random.longs(order.demand.length, 1, ROLL).toArray();
        long best = cuts.stream()
                .filter(allowed)
                .mapToLong(cut -> cut.worth(prices))
                .max()
                .orElse(0);

        for (Pricer pricer : order.pricers()) {
            Pricer.Offer thorough = pricer.price(new Pricer.Market(prices, order.demand, allowed, ROLL, 1_000_000));
            Pricer.Offer hasty = pricer.price(new Pricer.Market(prices, order.demand, allowed, ROLL, 10));
            Pricer.Offer none = pricer.price(new Pricer.Market(prices, order.demand, allowed, best + 1, 1_000_000));

            assertThat(thorough.cuts()).allMatch(cut -> cuts.contains(cut) && allowed.test(cut));
            assertThat(thorough.cuts().isEmpty()).isEqualTo(best <= ROLL);
            assertThat(thorough.ceiling()).isGreaterThanOrEqualTo(best);
            assertThat(hasty.ceiling()).isGreaterThanOrEqualTo(best);
            assertThat(none).isEqualTo(new Pricer.Offer(List.of(), best + 1));
        }
    }
}
