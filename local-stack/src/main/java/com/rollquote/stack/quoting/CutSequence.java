package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;

/** The cuts of a covering's last option, in the order in which they are made. */
final class CutSequence {
    private CutSequence() {}

    static List<String> of(JsonNode quote) {
        Measures measures = Measures.of(quote);
        JsonNode options = quote.path("result").path("options");
        JsonNode cuts = options.path(options.size() - 1).path("cuts");
        return IntStream.range(0, cuts.size())
                .mapToObj(index ->
                        (index + 1) + ". roll " + (cuts.get(index).path("roll").asInt() + 1) + ", from "
                                + measures.point(cuts.get(index).path("from")) + " to "
                                + measures.point(cuts.get(index).path("to")))
                .toList();
    }
}
