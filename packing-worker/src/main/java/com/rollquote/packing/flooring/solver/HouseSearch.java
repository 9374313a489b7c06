package com.rollquote.packing.flooring.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.flooring.annealing.Annealing;
import com.rollquote.packing.flooring.annealing.Catalogue;
import com.rollquote.packing.flooring.exact.HouseBound;
import com.rollquote.packing.flooring.exact.HouseProver;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.solver.Crew;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The search of one house, which goes on in turns. Each turn is about one cap on the seams. */
public final class HouseSearch {
    /** With more pieces, moving them gains more than choosing anew. */
    private static final int MANY_CUTS = Integer.getInteger("many", 80);

    private final Front front;
    private final int threads;
    private final SplittableRandom random;
    private final Catalogue catalogue;
    private final Map<Integer, Team> teams = new HashMap<>();

    private record Share(int parts, Method method) {}

    /** The methods of each thread, which keep what they have learnt from turn to turn. */
    private record Team(List<List<Share>> threads) {}

    /** There is a plan when this returns. */
    public HouseSearch(Front front, int threads, long seed) {
        this.front = front;
        this.threads = threads;
        random = new SplittableRandom(seed);
        catalogue = new Catalogue(front.house());
        if (front.best(Front.ANY_SEAMS) == null) {
            new Annealing(front, catalogue, Front.ANY_SEAMS, random).begin();
        }
    }

    public void takeTurn(int cap, Duration turn, StopSignal signal) {
        StopSignal stop = () -> front.isSettled(cap) || signal.isRaised();
        if (!stop.isRaised()) {
            List<Method> work = teams.computeIfAbsent(cap, this::teamFor).threads().stream()
                    .<Method>map(shares -> end -> run(shares, turn, end))
                    .toList();
            Crew.run(work.get(0), work.subList(1, work.size()), stop);
        }
    }

    /** What a method leaves of its time goes to those after it. */
    private static void run(List<Share> shares, Duration turn, StopSignal stop) {
        long end = System.nanoTime() + turn.toNanos();
        int partsLeft = shares.stream().mapToInt(Share::parts).sum();
        for (Share share : shares) {
            if (!stop.isRaised()) {
                share.method()
                        .work(stop.or(StopSignal.after(
                                Duration.ofNanos((end - System.nanoTime()) / partsLeft * share.parts()))));
            }
            partsLeft -= share.parts();
        }
    }

    private Team teamFor(int cap) {
        List<Share> leader = new ArrayList<>();
        SplittableRandom own = random.split();
        leader.add(new Share(threads == 1 ? 4 : 1, new Annealing(front, catalogue, cap, own)));
        if (cap == Front.ANY_SEAMS) {
            leader.add(new Share(2, new HouseBound(front)));
        }
        leader.add(new Share(Integer.getInteger("prove", 4), new HouseProver(front, cap, own)));
        leader.addAll(forPlans(cap, own, threads == 1 ? 4 : 1));
        return new Team(Stream.concat(
                        Stream.of(leader),
                        Stream.generate(() -> forPlans(cap, random.split(), 4)).limit(threads - 1L))
                .toList());
    }

    private List<Share> forPlans(int cap, SplittableRandom own, int parts) {
        Share annealing = new Share(parts, new Annealing(front, catalogue, cap, own));
        if (cap != Front.ANY_SEAMS || !Polish.suits(front.house()) || Boolean.getBoolean("nopolish")) {
            return List.of(annealing);
        }
        return List.of(
                annealing,
                new Share(
                        front.house().mostCuts() > MANY_CUTS ? 4 * parts : Math.max(1, parts / 2),
                        new Polish(front, own)));
    }
}
