package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.PackingProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether a problem fits in a length. */
public record Decider(List<Rule> rules) {
    public static final Decider STANDARD = new Decider(List.of(StandardRule.values()));

    public Answer decide(PackingProblem problem, long length, int seed, StopSignal stop) {
        if (length > problem.roll().maxLength()) {
            return onSeveralRolls(problem, length, seed, stop);
        }
        LayoutModel model = new LayoutModel(problem, length);
        rules.forEach(rule -> rule.addTo(model));
        return CpSat.solve(model, seed, stop, model::placementsIn);
    }

    /** The rolls lie end to end in one model, each with a length of its own that its parts keep within. */
    private Answer onSeveralRolls(PackingProblem problem, long length, int seed, StopSignal stop) {
        long full = problem.roll().maxLength();
        // Two rolls that would fit on one can be joined, so any two together are longer than a roll.
        int rolls = (int) Math.min(problem.mostParts(), 2 * length / full + 1);
        LayoutModel model = new LayoutModel(problem, rolls * full);
        rules.stream().filter(Rule::holdsOnSeveralRolls).forEach(rule -> rule.addTo(model));
        CpModel cp = model.cp();
        IntVar[] used =
                Stream.generate(() -> cp.newIntVar(0, full, "")).limit(rolls).toArray(IntVar[]::new);
        cp.addLessOrEqual(LinearExpr.sum(used), length);
        for (int roll = 1; roll < rolls; roll++) {
            cp.addLessOrEqual(used[roll], used[roll - 1]);
        }
        for (Part part : model.parts()) {
            List<Literal> onSomeRoll = new ArrayList<>(List.of(part.present().not()));
            for (int roll = 0; roll < rolls; roll++) {
                Literal isHere = cp.newBoolVar("");
                cp.addGreaterOrEqual(part.x(), roll * full).onlyEnforceIf(isHere);
                cp.addLessOrEqual(part.end(), LinearExpr.affine(used[roll], 1, roll * full))
                        .onlyEnforceIf(isHere);
                onSomeRoll.add(isHere);
            }
            cp.addBoolOr(onSomeRoll);
        }
        return CpSat.solve(
                model,
                seed,
                stop,
                solved -> model.placementsIn(solved).stream()
                        .map(placed -> placed.at((int) (placed.x() / full), placed.x() % full, placed.y()))
                        .toList());
    }
}
