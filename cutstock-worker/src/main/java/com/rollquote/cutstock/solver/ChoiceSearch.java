package com.rollquote.cutstock.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One round of search over the choices, by the relaxation with a row for each: a dive, then branching on a choice's
 * options. Where all are made, {@link DemandSearch} takes over.
 */
final class ChoiceSearch {
    private static final int CHOICES_FOR_EACH_ROUNDED = 8;
    private static final int MOST_REMEMBERED_NUMBERS = 4_000_000;
    private static final double NOISE = 0.2;

    private record Node(Demand demand, List<Pick> picks) {
        Node after(List<Pick> more) {
            return new Node(
                    demand.after(more),
                    Stream.concat(picks.stream(), more.stream()).toList());
        }
    }

    private final Order order;
    private final Incumbent incumbent;
    private final ColumnGeneration generation;
    private final SplittableRandom random;
    private final Watch watch;
    private List<Cut> hints;

    ChoiceSearch(
            Order order,
            List<Cut> hints,
            ColumnGeneration generation,
            Incumbent incumbent,
            SplittableRandom random,
            Watch watch) {
        this.order = order;
        this.hints = hints;
        this.generation = generation;
        this.incumbent = incumbent;
        this.random = random;
        this.watch = watch;
    }

    void runRound(long steps) {
        Node root = new Node(order.demand(), List.of());
        Relaxation relaxation = relax(root, hints, incumbent.rolls() - 1);
        incumbent.raiseBound(relaxation.bound());
        hints = relaxation.cuts();
        dive(root, relaxation, steps);
        long target = incumbent.bound();
        if (refutes(root, target, steps)) {
            incumbent.raiseBound(target + 1);
        }
    }

    private void dive(Node root, Relaxation first, long steps) {
        Node node = root;
        Relaxation relaxation = first;
        while (relaxation.bound() < incumbent.rolls() && !incumbent.isProven()) {
            node = node.after(nextPicks(node.demand(), relaxation));
            if (node.demand().isCertain()) {
                boundOfCertain(node, steps);
                return;
            }
            relaxation = relax(node, List.of(), incumbent.rolls() - 1);
        }
    }

    /** The whole picks of the relaxation; failing those, the likeliest option of a few choices. */
    private List<Pick> nextPicks(Demand demand, Relaxation relaxation) {
        List<Pick> whole = new ArrayList<>();
        TreeMap<Double, Pick> rounded = new TreeMap<>(Comparator.reverseOrder());
        for (int choice = 0; choice < demand.choices().size(); choice++) {
            long open = demand.open(choice);
            if (open > 0) {
                int option = byLikelihood(relaxation, choice).get(0);
                double share = relaxation.optionShares().get(choice).get(option);
                long times = Math.min(open, (long) (share + Relaxation.TOLERANCE));
                if (times > 0) {
                    whole.add(new Pick(choice, option, times));
                }
                rounded.put(share + NOISE * random.nextDouble(), new Pick(choice, option, 1));
            }
        }
        return whole.isEmpty()
                ? rounded.values().stream()
                        .limit(1 + rounded.size() / CHOICES_FOR_EACH_ROUNDED)
                        .toList()
                : whole;
    }

    /** Whether it proved, in about so many steps, that no options allow a plan of {@code target} rolls. */
    private boolean refutes(Node root, long target, long steps) {
        long begun = watch.spent();
        boolean exhaustive = true;
        Set<Demand> seen = new HashSet<>();
        int mostSeen = MOST_REMEMBERED_NUMBERS
                / (order.geometry().kinds() + root.demand().choices().size() + 16);
        Deque<Node> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty() && incumbent.rolls() > target && watch.spent() - begun < steps) {
            Node node = open.pop();
            if (seen.size() < mostSeen ? !seen.add(node.demand()) : seen.contains(node.demand())) {
                continue;
            }
            if (node.demand().isCertain()) {
                exhaustive &= boundOfCertain(node, steps / 4) > target;
                continue;
            }
            Relaxation relaxation = relax(node, List.of(), target);
            if (relaxation.bound() <= target) {
                int choice = leastDecided(node.demand(), relaxation);
                List<Integer> options = byLikelihood(relaxation, choice);
                Collections.reverse(options);
                options.forEach(option -> open.push(node.after(List.of(new Pick(choice, option, 1)))));
            }
        }
        return exhaustive && open.isEmpty() && incumbent.rolls() > target;
    }

    /** Searches the plans for options that are all chosen, and returns a bound on them. */
    private long boundOfCertain(Node node, long steps) {
        Geometry geometry = order.geometry();
        Scoreboard scoreboard = incumbent.scoreboardOfPart(lots -> order.plan(node.picks(), lots));
        Finisher finisher = new Finisher(geometry, scoreboard, watch);
        long[] demand = node.demand().certain();
        scoreboard.raiseBound(QuickBound.of(geometry, node.demand()));
        watch.spend(1_000L * geometry.kinds());
        if (!finisher.settlesQuickly(demand)) {
            new DemandSearch(demand, List.of(), generation, finisher, random).runRound(steps);
        }
        return scoreboard.bound();
    }

    private Relaxation relax(Node node, List<Cut> likelyCuts, long budget) {
        return generation.relax(node.demand(), List.of(), likelyCuts, incumbent.bound(), budget);
    }

    private int leastDecided(Demand demand, Relaxation relaxation) {
        int best = 0;
        double mostDoubt = -1;
        for (int choice = 0; choice < demand.choices().size(); choice++) {
            double doubt = NOISE * random.nextDouble();
            for (double share : relaxation.optionShares().get(choice)) {
                doubt += Math.abs(share - Math.rint(share));
            }
            if (demand.open(choice) > 0 && doubt > mostDoubt) {
                mostDoubt = doubt;
                best = choice;
            }
        }
        return best;
    }

    private static List<Integer> byLikelihood(Relaxation relaxation, int choice) {
        List<Double> shares = relaxation.optionShares().get(choice);
        return IntStream.range(0, shares.size())
                .boxed()
                .sorted(Comparator.comparingDouble(option -> -shares.get(option)))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
