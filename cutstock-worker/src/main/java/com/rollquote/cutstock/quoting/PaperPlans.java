package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.CuttingPlan;
import com.rollquote.cutstock.solver.CuttingPlan.Batch;
import com.rollquote.cutstock.solver.CuttingPlan.Run;
import com.rollquote.cutstock.solver.Stock;
import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.Hanging.Way;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives every strip its place on a roll, from the answers to {@link PaperProblems}. */
final class PaperPlans {
    private static final Comparator<HungStrip> HANGING_ORDER = Comparator.comparing(
            HungStrip::place,
            Comparator.comparingInt(WallStrip::room)
                    .thenComparingInt(WallStrip::column)
                    .thenComparing(WallStrip::top, Comparator.reverseOrder()));

    private PaperPlans() {}

    static WallpaperPlan of(WallpaperRequest request, List<Hanging> hangings, ProductSearch search) {
        List<HungStrip> strips = new ArrayList<>();
        hangings.stream().collect(Collectors.groupingBy(Hanging::product)).forEach((product, own) -> {
            Stock stock = PaperProblems.stock(
                    request.products().get(product), request.rules().rollStart());
            strips.addAll(cut(product, stock, own, search.cuttingOf(product).plan()));
        });
        strips.sort(HANGING_ORDER);
        return new WallpaperPlan(numberedAsHung(strips));
    }

    private static List<HungStrip> cut(int product, Stock stock, List<Hanging> hangings, CuttingPlan plan) {
        List<Iterator<PhasedStrip>> uncutByItem = waysTaken(hangings, plan.chosen()).stream()
                .flatMap(way -> way.alike().stream())
                .map(List::iterator)
                .toList();
        List<List<Run>> rolls = new ArrayList<>();
        for (Batch batch : plan.batches()) {
            rolls.addAll(Collections.nCopies(Math.toIntExact(batch.rolls()), batch.runs()));
        }
        List<HungStrip> strips = new ArrayList<>();
        for (int roll = 0; roll < rolls.size(); roll++) {
            long free = 0;
            for (Run run : rolls.get(roll)) {
                for (long time = 0; time < run.times(); time++) {
                    PhasedStrip next = uncutByItem.get(run.item()).next();
                    Length start = new Length(stock.nextStart(free, next.phase().nanometres()));
                    strips.add(new HungStrip(next.strip(), product, roll, start));
                    free = start.plus(next.strip().length()).nanometres();
                }
            }
        }
        return strips;
    }

    /** In the order in which a cutting plan numbers their items: the only ways first, then the chosen ones. */
    private static List<Way> waysTaken(List<Hanging> hangings, List<Integer> chosen) {
        List<Way> only = new ArrayList<>();
        List<Way> picked = new ArrayList<>();
        for (Hanging hanging : hangings) {
            if (hanging.ways().size() == 1) {
                only.add(hanging.ways().get(0));
            } else {
                picked.add(hanging.ways().get(chosen.get(picked.size())));
            }
        }
        return Stream.concat(only.stream(), picked.stream()).toList();
    }

    /** Renumbers the rolls in the order in which the decorator first needs them. */
    private static List<HungStrip> numberedAsHung(List<HungStrip> strips) {
        Map<Integer, Map<Integer, Integer>> numbersByProduct = new HashMap<>();
        List<HungStrip> renumbered = new ArrayList<>();
        for (HungStrip strip : strips) {
            Map<Integer, Integer> numbers =
                    numbersByProduct.computeIfAbsent(strip.product(), product -> new HashMap<>());
            int roll = numbers.computeIfAbsent(strip.roll(), cutAs -> numbers.size());
            renumbered.add(new HungStrip(strip.place(), strip.product(), roll, strip.start()));
        }
        return renumbered;
    }
}
