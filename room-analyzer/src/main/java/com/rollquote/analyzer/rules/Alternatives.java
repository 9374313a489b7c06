package com.rollquote.analyzer.rules;

import com.rollquote.model.request.QuoteRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the customer how products that are alternatives were compared. */
final class Alternatives {
    private Alternatives() {}

    /**
     * The notes on the products of a request.
     *
     * @param unfit why a product that does not serve is left out
     * @param material what is compared if prices cannot be
     */
    static List<String> notes(QuoteRequest request, List<Integer> serving, String unfit, String material) {
        List<String> notes = new ArrayList<>();
        String leftOut = IntStream.range(0, request.products().size())
                .filter(product -> !serving.contains(product))
                .mapToObj(product -> request.products().get(product).listing().label(product))
                .collect(Collectors.joining(", "));
        if (!leftOut.isEmpty()) {
            notes.add(unfit + ", and so left out: " + leftOut + ".");
        }
        if (serving.size() > 1) {
            notes.add(
                    request.isFullyPriced()
                            ? "The rolls on offer are compared by the price of the whole order."
                            : "Not every roll on offer has a price, so they are compared by " + material + ".");
        }
        return notes;
    }
}
