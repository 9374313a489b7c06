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
        return new Team(Stream.concat(
                        Stream.of(forLeader(cap)),
                        Stream.generate(() -> forPlans(cap, random.split(), 4)).limit(threads - 1L))
                .toList());
    }

    /** Alone, it gives most of its time to plans. */
    private List<Share> forLeader(int cap) {
        SplittableRandom own = random.split();
        List<Share> shares = new ArrayList<>(forPlans(cap, own, threads == 1 ? 12 : 4));
        if (cap == Front.ANY_SEAMS) {
            shares.add(1, new Share(2, new HouseBound(front)));
        }
        shares.add(new Share(5, new HouseProver(front, cap, own)));
        return shares;
    }

    private List<Share> forPlans(int cap, SplittableRandom own, int parts) {
        Share annealing = new Share(parts, new Annealing(front, catalogue, cap, own));
        if (cap != Front.ANY_SEAMS) {
            return List.of(annealing);
        }
        if (Sections.suits(front.house())) {
            return List.of(new Share(parts / 4, annealing.method()), new Share(parts, new Sections(front, own)));
        }
        return Polish.suits(front.house())
                ? List.of(annealing, new Share(parts / 4, new Polish(front, own)))
                : List.of(annealing);
    }
}
