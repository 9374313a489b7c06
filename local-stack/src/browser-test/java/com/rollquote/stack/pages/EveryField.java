package com.rollquote.stack.pages;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Requests that, with the examples, use every field and none at its default. */
final class EveryField {
    private static final String REQUESTS = """
            [{"kind": "wallpaper", "unit": "cm", "trim": 7.125, "corners": "wrap", "rollStart": "aligned", "layout": "centred",
              "products": [{"id": "plain", "name": "Plain", "rollWidth": 53, "rollLength": "10,05 m",
                            "price": {"amount": 9.125, "currency": "CHF", "per": "m2"}},
                           {"id": "2", "rollWidth": 70, "rollLength": 1000, "match": "offset", "repeat": 64, "offset": 16}],
              "rooms": [{"name": "attic", "walls": [
                {"name": "gable", "width": 300, "height": 120, "heightRight": 260, "product": "2"},
                {"width": 400, "height": 260, "product": "plain",
                 "openings": [{"name": "door", "width": 80, "height": 200, "left": 10, "bottom": 0}]}]}]},
             {"kind": "flooring", "unit": "ft", "resolution": "1/4 in", "allowance": 0.25, "seamPolicy": "cheapest",
              "maxCrossSeams": 0, "minPieceWidth": 0, "minPieceLength": 2.583333,
              "products": [{"rollWidth": 12, "edgeTrim": "1 in", "repeatLength": 1.5, "repeatWidth": 1, "maxRollLength": 90}],
              "rooms": [{"outline": [[0, 0], [9, 0], [13, 3], [13, "10' 7\\""], [0, "10' 7\\""]], "rotations": [0, 180],
                         "fillSide": "high", "maxSeams": 2, "doors": [{"name": "garden", "from": [9.8, 0.6], "to": [12.2, 2.4]}]}],
              "stairs": [{"width": 3, "tread": "10 in", "riser": "8 in", "tuck": 0, "steps": 6, "maxPieces": 2}]},
             {"kind": "covering", "unit": "m", "maxPieces": 5, "guillotineOnly": true,
              "products": [{"rollWidth": 2, "directional": true}],
              "room": {"outline": [[0, 0], [5, 0], [5, 2], [3, 2], [3, 4], [0, 4]]}},
             {"kind": "wrapping", "unit": "in", "rotate": true, "overlap": 0.5,
              "products": [{"rollWidth": 30, "sheetLength": 80}], "presents": [{"length": 20.5, "width": 13}]}]""";

    private EveryField() {}

    static List<ObjectNode> requests() throws IOException {
        List<ObjectNode> requests = new ArrayList<>();
        Json.read(REQUESTS).forEach(request -> requests.add((ObjectNode) request));
        for (String example : List.of("house", "carpet-pieces", "presents", "cut-list")) {
            requests.add((ObjectNode) Json.read(Files.readString(Launcher.EXAMPLE.resolveSibling(example + ".json"))));
        }
        return requests;
    }
}
