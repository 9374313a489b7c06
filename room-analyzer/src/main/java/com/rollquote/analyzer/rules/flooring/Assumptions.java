package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.LayingRules;
import java.util.ArrayList;
import java.util.List;

/** Tells the customer what a flooring quote takes for granted. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(FlooringRequest request, List<Job> jobs, Effort effort) {
        Unit unit = request.terms().unit();
        List<String> notes = new ArrayList<>();
        notes.add(allowance(request, unit));
        if (!request.rooms().isEmpty()) {
            notes.add(seamPolicy(request.rules().seamPolicy()));
        }
        if (jobs.stream().anyMatch(job -> job.roll().isPatterned())) {
            notes.add(
                    "A pattern is matched at every seam and down each straight flight, but not from room to room or on winders.");
        }
        if (jobs.stream().anyMatch(Job::isCutBack)) {
            notes.add(
                    "To keep within the limit of 1,000 pieces, rooms and stairs are cut in fewer pieces than their rules allow.");
        }
        if (effort.layoutsPerRotation() < Effort.MOST_LAYOUTS) {
            notes.add("In a job this large, only the most promising layouts of each room are weighed, at most "
                    + effort.rotations() * effort.layoutsPerRotation()
                    + ". Fewer rooms or products at a time may save material.");
        }
        return notes;
    }

    private static String allowance(FlooringRequest request, Unit unit) {
        Length allowance = request.rules().allowance();
        if (allowance.isZero()) {
            return "Pieces are cut with nothing to spare for trimming.";
        }
        String amount = new Tape(unit).nearest(allowance);
        if (request.rooms().isEmpty()) {
            return "Stairs are cut " + amount + " wider than they measure, for trimming.";
        }
        return "Each piece is cut " + amount + " longer and wider than its floor, for trimming"
                + (request.stairs().isEmpty() ? "." : "; stairs only wider.");
    }

    private static String seamPolicy(LayingRules.SeamPolicy policy) {
        return switch (policy) {
            case FEWEST -> "A room that can be laid without a seam has none, even where a seam would save material.";
            case CHEAPEST -> "A room may be turned so that it has seams, where that saves material.";
        };
    }
}
