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

    private Advice() {}

    /** A change that neither saves a roll nor is proven not to, in its time, goes unmentioned. */
    static List<String> onSaving(long rolls, List<Wallpaper> papers, List<WhatIf> whatIfs, StopSignal stop) {
        List<String> notes = new ArrayList<>();
        List<String> useless = new ArrayList<>();
        for (WhatIf whatIf : whatIfs) {
            ProductSearch search =
                    new ProductSearch(PaperProblems.of(papers, whatIf.rollStart(), whatIf.tallies()), Map.of(), 0);
            search.improve(
                    () -> search.leastRolls() < rolls ? search.unproven() : List.of(),
                    stop.or(StopSignal.after(EACH_SOLVE)),
                    () -> {});
            if (search.rolls() < rolls) {
                notes.add(saving(whatIf, rolls - search.rolls()));
            } else if (search.leastRolls() >= rolls) {
                useless.add(whatIf.change());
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
