package com.rollquote.cutstock.quoting;

import com.rollquote.model.demand.WhatIf;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Tells the customer which changes would save a roll, by solving the job again under each. */
final class Advice {
    /** A customer whose quote is proven should not wait long for advice. */
    private static final Duration EACH_SOLVE = Duration.ofMillis(50);

    private final List<Wallpaper> papers;
    private final List<WhatIf> whatIfs;
    private final List<Outcome> outcomes;

    /** What a second solve found: a plan of so many rolls, and that none has fewer than {@code leastRolls}. */
    record Outcome(long rolls, long leastRolls) {}

    Advice(List<Wallpaper> papers, List<WhatIf> whatIfs, List<Outcome> known) {
        this.papers = papers;
        this.whatIfs = whatIfs;
        this.outcomes = new ArrayList<>(known);
    }

    List<Outcome> outcomes() {
        return List.copyOf(outcomes);
    }

    boolean isComplete() {
        return outcomes.size() == whatIfs.size();
    }

    /** Makes the second solves that are still to do. Each ends early once it cannot come below {@code rolls}. */
    void investigate(long rolls, StopSignal stop) {
        while (!isComplete() && !stop.isRaised()) {
            WhatIf whatIf = whatIfs.get(outcomes.size());
            ProductSearch search =
                    new ProductSearch(PaperProblems.of(papers, whatIf.rollStart(), whatIf.tallies()), Map.of(), 0);
            search.planEveryProduct();
            search.improve(
                    () -> search.leastRolls() < rolls ? search.unproven() : List.of(),
                    stop.or(StopSignal.after(EACH_SOLVE)),
                    () -> {});
            if (!stop.isRaised()) {
                outcomes.add(new Outcome(search.rolls(), search.leastRolls()));
            }
        }
    }

    /** A change that is known neither to save a roll nor to save none goes unmentioned. */
    List<String> notesFor(long rolls) {
        List<String> notes = new ArrayList<>();
        List<String> useless = new ArrayList<>();
        for (int index = 0; index < outcomes.size(); index++) {
            Outcome outcome = outcomes.get(index);
            if (outcome.rolls() < rolls) {
                notes.add(saving(whatIfs.get(index), rolls - outcome.rolls()));
            } else if (outcome.leastRolls() >= rolls) {
                useless.add(whatIfs.get(index).change());
            }
        }
        if (!useless.isEmpty()) {
            notes.add("No roll would be saved by " + String.join(", or by ", useless) + ".");
        }
        return notes;
    }

    private static String saving(WhatIf whatIf, long saved) {
        return "You would save " + saved + (saved == 1 ? " roll" : " rolls") + " by " + whatIf.change() + " ("
                + whatIf.setting() + ").";
    }
}
