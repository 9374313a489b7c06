package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every cut to which no strip can be added: the variables of the integer program for a room's few lengths. */
final class MaximalCuts implements Pricer {
    private static final int MOST_KINDS = 16;
    private static final int MOST_PARTIAL_CUTS = 600;

    private record OpenRoll(int window, Cut cut) {}

    private final List<Cut> cuts;
    private final Watch watch;

    private MaximalCuts(List<Cut> cuts, Watch watch) {
        this.cuts = cuts;
        this.watch = watch;
    }

    /** Empty if there are too many to list. */
    static Optional<Pricer> of(Geometry geometry, long[] supply, Watch watch) {
        if (geometry.kinds() > MOST_KINDS) {
            return Optional.empty();
        }
        Set<Cut> full = new LinkedHashSet<>();
        Map<OpenRoll, Opening> layer = new LinkedHashMap<>();
        for (int window = 0; window < geometry.windows(); window++) {
            Cut empty = new Cut(List.of());
            layer.put(
                    new OpenRoll(window, empty),
                    new Opening(empty, geometry.window(window).origin()));
        }
        for (int seen = 0; !layer.isEmpty(); seen += layer.size()) {
            if (seen > MOST_PARTIAL_CUTS) {
                return Optional.empty();
            }
            Map<OpenRoll, Opening> next = new LinkedHashMap<>();
            layer.forEach((roll, opening) -> {
                watch.spend(200L * geometry.kinds());
                if (!extend(geometry, supply, roll.window(), opening, next)
                        && opening.cut().size() > 0) {
                    full.add(opening.cut());
                }
            });
            layer = next;
        }
        List<Cut> maximal = full.stream()
                .filter(cut -> full.stream().noneMatch(other -> cut.isPartOf(other) && !cut.equals(other)))
                .toList();
        return Optional.of(new MaximalCuts(maximal, watch));
    }

    @Override
    public Offer price(Market market) {
        watch.spend(20L * cuts.size());
        List<Cut> wanted = new ArrayList<>();
        long ceiling = market.threshold();
        for (Cut maximal : cuts) {
            Cut cut = maximal.clippedTo(market.supply());
            long worth = cut.worth(market.prices());
            if (worth > market.threshold() && market.allowed().test(cut)) {
                wanted.add(cut);
                ceiling = Math.max(ceiling, worth);
            }
        }
        return new Offer(wanted, ceiling);
    }

    /** The order of an open roll's strips that ends soonest. */
    private record Opening(Cut cut, long end) {}

    private static boolean extend(
            Geometry geometry, long[] supply, int window, Opening opening, Map<OpenRoll, Opening> next) {
        long[] left = supply.clone();
        opening.cut().subtractFrom(left, 1);
        boolean extended = false;
        for (int kind = 0; kind < left.length; kind++) {
            long end = geometry.end(opening.end(), kind);
            boolean mayFollow = opening.cut().size() > 0 || geometry.windowOf(kind) == window;
            if (left[kind] > 0 && mayFollow && end <= geometry.window(window).limit()) {
                Cut longer = opening.cut().followedBy(kind);
                next.merge(
                        new OpenRoll(window, longer), new Opening(longer, end), (a, b) -> a.end() <= b.end() ? a : b);
                extended = true;
            }
        }
        return extended;
    }
}
