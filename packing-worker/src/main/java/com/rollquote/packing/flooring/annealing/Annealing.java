package com.rollquote.packing.flooring.annealing;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Looks for a recipe that beats the best plan within a cap on seams. It cools again and again, each time more slowly. */
public final class Annealing implements Method {
    /** As shares of a typical piece's area. */
    private static final double HOTTEST = 0.035;

    private static final double COLDEST = 0.003;

    private static final int FIRST_STEPS = 2_000;
    private static final double SLOWING = 1.05;
    private static final double RESTARTS_AFRESH = 0.6;

    private final Front front;
    private final Catalogue catalogue;
    private final int cap;
    private final SplittableRandom random;
    private final Starts starts;
    private final Fitter fitter;
    private final Changes changes;
    private final Recipe current;
    private final Recipe trial;
    private final Recipe best;

    private long bestLength = Long.MAX_VALUE;
    private long target;
    private double strain;
    private double temperature;
    private double cooling;
    private double steps = FIRST_STEPS;

    public Annealing(Front front, Catalogue catalogue, int cap, SplittableRandom random) {
        this.front = front;
        this.catalogue = catalogue;
        this.cap = cap;
        this.random = random;
        starts = new Starts(catalogue);
        fitter = new Fitter(catalogue);
        changes = new Changes(catalogue, random);
        current = new Recipe(catalogue);
        trial = new Recipe(catalogue);
        best = new Recipe(catalogue);
    }

    /** Gives the front its first plans, among them one with the fewest seams. */
    public void begin() {
        Fitting known = front.best(cap);
        Stream.of(
                        starts.plain(),
                        Stream.of(starts.withFewestSeams(), starts.roomByRoom()),
                        Stream.ofNullable(known).map(starts::like))
                .flatMap(recipes -> recipes)
                .forEach(this::tryStart);
        if (front.best(Front.ANY_SEAMS) == null) {
            tryStart(starts.rollByRoll());
        }
    }

    private void tryStart(Recipe recipe) {
        if (recipe.mostSeams() <= cap
                && fitter.lay(recipe, front.lowerBound(cap), Double.MAX_VALUE) < Double.POSITIVE_INFINITY) {
            front.offer(fitter.fitting());
            keepIfBest(recipe);
        }
    }

    @Override
    public void work(StopSignal stop) {
        if (bestLength == Long.MAX_VALUE) {
            begin();
        }
        while (bestLength < Long.MAX_VALUE && !front.isSettled(cap) && !stop.isRaised()) {
            if (temperature < COLDEST * catalogue.typicalArea) {
                reheat();
            } else if (target != front.target(cap)) {
                aim();
            }
            step(stop);
            temperature *= cooling;
        }
    }

    private void reheat() {
        Recipe fresh = cooling > 0 && random.nextDouble() < RESTARTS_AFRESH ? starts.random(random) : best;
        current.copy(fresh.mostSeams() <= cap ? fresh : best);
        temperature = HOTTEST * catalogue.typicalArea;
        cooling = Math.pow(COLDEST / HOTTEST, 1 / steps);
        steps *= SLOWING;
        aim();
    }

    private void aim() {
        target = front.target(cap);
        strain = fitter.lay(current, target, Double.MAX_VALUE);
    }

    private void step(StopSignal stop) {
        trial.copy(current);
        if (!changes.change(trial, cap)) {
            return;
        }
        double tried = fitter.lay(trial, target, strain - temperature * Math.log(1 - random.nextDouble()));
        if (tried < Double.POSITIVE_INFINITY) {
            current.copy(trial);
            strain = tried;
            keepIfBest(current);
            if (fitter.length() <= target) {
                front.offer(tightened(stop));
            }
        }
    }

    /** Splices are cut to the target, so a recipe that meets one may well meet a much lower one. Bisects for that. */
    private Fitting tightened(StopSignal stop) {
        Fitting tightest = fitter.fitting();
        long failed = front.lowerBound(cap) - 1;
        for (long next = tightest.length() - 1;
                next > failed && !stop.isRaised();
                next = (failed + tightest.length()) / 2) {
            if (fitter.lay(current, next, Double.MAX_VALUE) < Double.POSITIVE_INFINITY && fitter.length() <= next) {
                tightest = fitter.fitting();
                keepIfBest(current);
            } else {
                failed = next;
            }
        }
        return tightest;
    }

    private void keepIfBest(Recipe laid) {
        if (fitter.length() < bestLength) {
            bestLength = fitter.length();
            best.copy(laid);
        }
    }
}
