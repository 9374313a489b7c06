package com.rollquote.analyzer.rules;

import com.rollquote.model.demand.CutListDemand;
import com.rollquote.model.request.CutListRequest;
import java.util.ArrayList;
import java.util.List;

/** Finds the rolls that a cut list can be cut from. */
final class CutListRules {
    private CutListRules() {}

    static CutListDemand demandOf(CutListRequest request) {
        List<Integer> serving = request.servingProducts();
        List<String> notes = new ArrayList<>();
        if (serving.stream()
                .map(request.products()::get)
                .anyMatch(roll -> roll.kerf().isPositive())) {
            notes.add("The kerf is lost between two cuts, and not at the ends of a roll.");
        }
        notes.addAll(
                Alternatives.notes(request, serving, "Too short for the longest strip", "the total length to buy"));
        return new CutListDemand(serving, notes);
    }
}
