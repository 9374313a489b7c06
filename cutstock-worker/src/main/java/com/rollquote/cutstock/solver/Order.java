package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem as the searches see it. An option is dropped if another needs only strips that fit in the place of its
 * own, what all of a choice's options share is certain, and choices that are then alike become one.
 */
final class Order {
    /** One of the problem's choices, and the options of it that are worth a look. */
    private record Shortlist(int choice, List<Integer> options) {}

    private final CuttingProblem problem;
    private final Reduction reduction;
    private final Demand demand;
    private final List<Shortlist> shortlists;
    private final List<List<Shortlist>> alike;

    Order(CuttingProblem problem) {
        this.problem = problem;
        List<Shortlist> all = IntStream.range(0, problem.choices().size())
                .mapToObj(choice -> new Shortlist(
                        choice,
                        IntStream.range(
                                        0,
                                        problem.choices().get(choice).options().size())
                                .boxed()
                                .toList()))
                .toList();
        Reduction ofAll = reduce(all);
        shortlists = all.stream().map(list -> withoutDominated(list, ofAll)).toList();
        reduction = shortlists.equals(all) ? ofAll : reduce(shortlists);

        long[] certain = reduction.demand(problem.items());
        Map<List<Cut>, List<Shortlist>> byOptions = new LinkedHashMap<>();
        for (Shortlist list : shortlists) {
            List<Cut> options = strips(list, reduction);
            Cut shared = options.stream().reduce(Cut::sharedWith).orElseThrow();
            shared.addTo(certain, 1);
            if (options.size() > 1) {
                byOptions
                        .computeIfAbsent(
                                options.stream()
                                        .map(option -> option.without(shared))
                                        .toList(),
                                key -> new ArrayList<>())
                        .add(list);
            }
        }
        alike = List.copyOf(byOptions.values());
        demand = new Demand(
                certain,
                List.copyOf(byOptions.keySet()),
                alike.stream().mapToLong(List::size).toArray());
    }

    Geometry geometry() {
        return reduction.geometry();
    }

    Demand demand() {
        return demand;
    }

    /** The picks must settle every choice, and the lots yield what they leave certain. */
    CuttingPlan plan(List<Pick> picks, List<Lot> lots) {
        List<Integer> chosen = new ArrayList<>();
        shortlists.forEach(list -> chosen.add(list.options().get(0)));
        List<Iterator<Shortlist>> unsettled = alike.stream().map(List::iterator).toList();
        for (Pick pick : picks) {
            for (long time = 0; time < pick.times(); time++) {
                Shortlist list = unsettled.get(pick.choice()).next();
                chosen.set(list.choice(), list.options().get(pick.option()));
            }
        }
        return new CuttingPlan(reduction.batches(lots, problem.itemsWith(chosen)), chosen);
    }

    private Reduction reduce(List<Shortlist> lists) {
        List<Item> items = new ArrayList<>(problem.items());
        lists.forEach(list -> options(list).forEach(option -> items.addAll(option.items())));
        return new Reduction(problem.stock(), items);
    }

    private Shortlist withoutDominated(Shortlist list, Reduction kinds) {
        List<Cut> options = strips(list, kinds);
        BiPredicate<Integer, Integer> isNoWorse =
                (a, b) -> kinds.geometry().fitsInPlaceOf(options.get(a), options.get(b));
        List<Integer> kept = new ArrayList<>();
        for (Integer option : list.options()) {
            if (kept.stream().noneMatch(other -> isNoWorse.test(other, option))) {
                kept.removeIf(other -> isNoWorse.test(option, other));
                kept.add(option);
            }
        }
        return new Shortlist(list.choice(), kept);
    }

    private List<Cut> strips(Shortlist list, Reduction kinds) {
        return options(list).map(option -> kinds.strips(option.items())).toList();
    }

    private Stream<Option> options(Shortlist list) {
        return list.options().stream().map(problem.choices().get(list.choice()).options()::get);
    }
}
