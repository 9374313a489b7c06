package com.rollquote.analyzer.rules;

import com.rollquote.model.demand.CutListDemand;
import com.rollquote.model.request.CutListRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        String tooShort = IntStream.range(0, request.products().size())
                .filter(product -> !serving.contains(product))
                .mapToObj(product -> request.products().get(product).listing().label(product))
                .collect(Collectors.joining(", "));
        if (!tooShort.isEmpty()) {
            notes.add("Too short for the longest strip, and so left out: " + tooShort + ".");
        }
        if (serving.size() > 1) {
            notes.add(
                    request.isFullyPriced()
                            ? "The rolls on offer are compared by the price of the whole order."
                            : "Not every roll on offer has a price, so they are compared by the total length to buy.");
        }
        return new CutListDemand(serving, notes);
    }
}
