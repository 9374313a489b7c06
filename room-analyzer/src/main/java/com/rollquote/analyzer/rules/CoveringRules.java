package com.rollquote.analyzer.rules;

import com.rollquote.analyzer.rules.covering.FirstCovering;
import com.rollquote.model.demand.CoveringDemand;
import com.rollquote.model.demand.CoveringDemand.Alternative;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the products that can cover a room within its count of pieces. */
final class CoveringRules {
    private CoveringRules() {}

    static CoveringDemand demandOf(CoveringRequest request) {
        List<Alternative> found = IntStream.range(0, request.products().size())
                .boxed()
                .flatMap(product ->
                        FirstCovering.of(request, product).stream().map(tiles -> new Alternative(product, tiles)))
                .toList();
        List<Alternative> serving = found.stream()
                .filter(alternative -> alternative.tiles().size() <= request.maxPieces())
                .toList();
        if (serving.isEmpty()) {
            throw new RefusalException(List.of(new Fault("/maxPieces", refusal(request, found))));
        }
        return new CoveringDemand(
                serving,
                Alternatives.notes(
                        request, request.servingProducts(), "Too small to cover the room within maxPieces", "area"));
    }

    private static String refusal(CoveringRequest request, List<Alternative> found) {
        OptionalInt fewest = found.stream()
                .mapToInt(alternative -> alternative.tiles().size())
                .min();
        return "maxPieces is " + request.maxPieces() + ", but "
                + (fewest.isPresent()
                        ? "the fewest pieces found to cover the room are " + fewest.getAsInt() + ". Allow "
                                + fewest.getAsInt()
                        : "no covering was found even within the limit of " + CoveringRequest.MOST_PIECES
                                + " pieces. Quote the room in parts")
                + (request.guillotineOnly() ? ", leave out guillotineOnly" : "") + ", or offer a larger roll.";
    }
}
