package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The strips of all of a quote's wallpapers. Papers share no rolls, so each is a cutting problem of its own. */
final class PaperOrders {
    private static final Comparator<HungStrip> HANGING_ORDER = Comparator.comparing(
            HungStrip::place,
            Comparator.comparingInt(WallStrip::room)
                    .thenComparingInt(WallStrip::column)
                    .thenComparing(WallStrip::top, Comparator.reverseOrder()));

    private final Map<Integer, PaperOrder> orders = new TreeMap<>();

    PaperOrders(WallpaperRequest request, List<Hanging> hangings) {
        RollStart rollStart = request.rules().rollStart();
        hangings.stream()
                .collect(Collectors.groupingBy(Hanging::product))
                .forEach((product, ofProduct) -> orders.put(
                        product, new PaperOrder(product, request.products().get(product), rollStart, ofProduct)));
    }

    Map<Integer, CuttingProblem> problems() {
        Map<Integer, CuttingProblem> problems = new TreeMap<>();
        orders.forEach((product, order) -> problems.put(product, order.problem()));
        return problems;
    }

    WallpaperPlan plan(ProductSearch search) {
        List<HungStrip> strips = new ArrayList<>();
        orders.forEach((product, order) ->
                strips.addAll(order.strips(search.cuttingOf(product).plan())));
        strips.sort(HANGING_ORDER);
        return new WallpaperPlan(numberedAsHung(strips));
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
