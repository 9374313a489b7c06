package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A flooring plan's seams, each in its room's own coordinates. */
final class SeamList {
    private SeamList() {}

    static List<String> of(JsonNode request, JsonNode quote) {
        Measures measures = Measures.of(quote);
        return quote.path("result")
                .path("seams")
                .valueStream()
                .map(seam ->
                        Wording.nameOf(request.path("rooms"), seam.path("room").asInt(), "room") + ", from "
                                + measures.point(seam.path("from")) + " to " + measures.point(seam.path("to")))
                .toList();
    }
}
