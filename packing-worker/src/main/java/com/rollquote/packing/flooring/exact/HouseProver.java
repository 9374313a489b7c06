package com.rollquote.packing.flooring.exact;

import com.google.ortools.sat.CpSolverStatus;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.exact.CpSat;
import com.rollquote.packing.flooring.annealing.Annealing;
import com.rollquote.packing.flooring.annealing.Catalogue;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Asks CP-SAT whether the largest kits fit in one step less than the best plan, taking in one more kit whenever they do.
 * If some do not, the plan is optimal; if all do, that is a better plan.
 */
public final class HouseProver implements Method {
    private static final Duration QUICK_TRY = Duration.ofMillis(8);

    private final Front front;
    private final House house;
    private final int cap;
    private final SplittableRandom random;
    private final List<Kit> largestFirst;

    private long length = -1;
    private int size;
    private boolean wasTriedQuickly;
    private boolean isBeyondReach;

    public HouseProver(Front front, int cap, SplittableRandom random) {
        this.front = front;
        this.house = front.house();
        this.cap = cap;
        this.random = random;
        largestFirst = house.kits().stream()
                .sorted(Comparator.comparingDouble(Kit::bulk).reversed())
                .toList();
    }

    @Override
    public void work(StopSignal stop) {
        while (!stop.isRaised() && !front.isSettled(cap) && front.best(cap) != null) {
            if (length != front.target(cap)) {
                length = front.target(cap);
                takeIn(Math.max(1, size - 2));
            }
            if (isBeyondReach || !decide(stop)) {
                return;
            }
        }
    }

    private void takeIn(int kits) {
        size = kits;
        wasTriedQuickly = false;
        isBeyondReach = !HouseModel.canHold(core());
    }

    private boolean isWhole() {
        return size == largestFirst.size();
    }

    private House core() {
        return house.relaxedTo(isWhole() ? house.kits() : largestFirst.subList(0, size));
    }

    /** The other kits have some seams whatever they do. */
    private int capOfCore() {
        return cap == Front.ANY_SEAMS
                ? cap
                : cap
                        - house.relaxedTo(largestFirst.subList(size, largestFirst.size()))
                                .fewestSeams();
    }

    /** Returns false if it is as wise as before. */
    private boolean decide(StopSignal stop) {
        if (!isWhole() && !wasTriedQuickly && fitsQuickly()) {
            takeIn(size + 1);
            return true;
        }
        wasTriedQuickly = true;
        HouseModel model = new HouseModel(core(), isWhole() ? front.lowerBound(cap) : length, length, capOfCore());
        if (isWhole()) {
            model.cp().minimize(model.used());
        }
        StopSignal overtaken = () -> front.target(cap) != length;
        CpSat.Outcome outcome = CpSat.run(model, random.nextInt(Integer.MAX_VALUE), stop.or(overtaken));
        if (outcome.status() == CpSolverStatus.INFEASIBLE) {
            front.raiseBound(cap, length + 1);
        } else if (!outcome.hasPlan()) {
            return overtaken.isRaised();
        } else if (isWhole()) {
            take(Fitting.of(house, model.cutsIn(outcome.solver())), outcome.status() == CpSolverStatus.OPTIMAL);
        } else {
            takeIn(size + 1);
        }
        return true;
    }

    /** The model's roll has no end, so its plan may be no more than a bound. */
    private void take(Fitting plan, boolean isShortest) {
        if (plan.length() <= house.roll().maxLength()) {
            front.offer(plan);
        } else {
            isBeyondReach = true;
        }
        if (isShortest) {
            front.raiseBound(cap, plan.length());
        }
    }

    private boolean fitsQuickly() {
        House core = core();
        Front trial = new Front(core, new Front.Known(List.of(), Map.of(Front.ANY_SEAMS, length)), () -> {});
        new Annealing(trial, new Catalogue(core), capOfCore(), random).work(StopSignal.after(QUICK_TRY));
        return trial.isSettled(capOfCore());
    }
}
