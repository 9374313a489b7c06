package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strips of each kind that are certain, and choices that are still open, each perhaps several times over. */
final class Demand {
    private final long[] certain;
    private final List<List<Cut>> choices;
    private final long[] open;

    Demand(long[] certain) {
        this(certain, List.of(), new long[0]);
    }

    /** An option's strips are held as a cut, though no roll need yield them. */
    Demand(long[] certain, List<List<Cut>> choices, long[] open) {
        this.certain = certain;
        this.choices = choices;
        this.open = open;
    }

    long[] certain() {
        return certain;
    }

    List<List<Cut>> choices() {
        return choices;
    }

    /** How often a choice has yet to be made. */
    long open(int choice) {
        return choice < open.length ? open[choice] : 0;
    }

    boolean isCertain() {
        return Arrays.stream(open).allMatch(times -> times == 0);
    }

    Demand after(List<Pick> picks) {
        Demand next = new Demand(certain.clone(), choices, open.clone());
        for (Pick pick : picks) {
            choices.get(pick.choice()).get(pick.option()).addTo(next.certain, pick.times());
            next.open[pick.choice()] -= pick.times();
        }
        return next;
    }

    /** The most strips of each kind that the choices can lead to. */
    long[] most() {
        long[] most = certain.clone();
        for (int choice = 0; choice < open.length; choice++) {
            if (open[choice] > 0) {
                Map<Integer, Long> largest = new HashMap<>();
                choices.get(choice)
                        .forEach(option ->
                                option.counts().forEach((kind, count) -> largest.merge(kind, count, Math::max)));
                long times = open[choice];
                largest.forEach((kind, count) -> most[kind] += times * count);
            }
        }
        return most;
    }

    /** Settles each open choice on the option that costs least at these prices. */
    List<Pick> cheapestPicks(long[] prices) {
        List<Pick> picks = new ArrayList<>();
        for (int choice = 0; choice < open.length; choice++) {
            if (open[choice] > 0) {
                picks.add(new Pick(choice, cheapest(choices.get(choice), prices), open[choice]));
            }
        }
        return picks;
    }

    /** However the choices are made, the strips are worth this much. */
    long leastWorth(long[] prices) {
        long[] strips = open.length == 0 ? certain : after(cheapestPicks(prices)).certain;
        long worth = 0;
        for (int kind = 0; kind < strips.length; kind++) {
            worth += strips[kind] * prices[kind];
        }
        return worth;
    }

    private static int cheapest(List<Cut> options, long[] prices) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int option = 0; option < options.size(); option++) {
            long worth = options.get(option).worth(prices);
            if (worth < least) {
                least = worth;
                best = option;
            }
        }
        return best;
    }

    /** For demands with the same choices. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Demand demand
                && Arrays.equals(certain, demand.certain)
                && Arrays.equals(open, demand.open);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(certain) + Arrays.hashCode(open);
    }
}
