package com.rollquote.model.reading;

import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests for a service to work through before it reports ready, so that no customer waits for code to load. */
public final class MadeUpRequests {
    private static final String SHAPES_AND_STAIR = """
            , {"outline": [[0, 0], [310, 0], [310, 140], [170, 140], [170, 260], [0, 260]], "quantity": %s, "rotations": [0, 90, 180]}],
            "stairs": [{"width": 90, "stepLength": 47, "steps": 13, "minStepsPerPiece": 2}""";

    private MadeUpRequests() {}

    /** Rectangles on a 4 m roll. With any L shapes comes a stair. */
    public static PackingRequest carpet(int rectangles, int shapes) {
        String pieces = IntStream.range(0, rectangles)
                .mapToObj(piece ->
                        "{\"length\": %s, \"width\": %s}".formatted(60 + piece * 67 % 231, 50 + piece * 43 % 197))
                .collect(Collectors.joining(", "));
        String json = """
                {"kind": "pieces", "unit": "cm", "products": [{"rollWidth": 400}], "pieces": [%s%s]}""".formatted(pieces, shapes == 0 ? "" : SHAPES_AND_STAIR.formatted(shapes));
        return (PackingRequest) read(json);
    }

    /** Rectangular rooms, some wider than the roll, and a stair, with no allowance. */
    public static FlooringRequest flat() {
        String rooms = IntStream.range(0, 8)
                .mapToObj(room -> "{\"length\": %s, \"width\": %s}".formatted(330 + room * 67 % 231, 180 + room * 43))
                .collect(Collectors.joining(", "));
        return (FlooringRequest) read("""
                {"kind": "flooring", "unit": "cm", "allowance": 0, "seamPolicy": "cheapest", "products": [{"rollWidth": 400}],
                 "rooms": [%s], "stairs": [{"width": 90, "tread": 24, "riser": 19, "steps": 13}]}""".formatted(rooms));
    }

    /** A bay, an L, doors and winders, on a plain and a patterned roll. */
    public static FlooringRequest house() {
        return (FlooringRequest) read("""
                {"kind": "flooring", "unit": "cm",
                 "products": [{"rollWidth": 400}, {"rollWidth": 400, "repeatLength": 64, "repeatWidth": 50}],
                 "rooms": [
                   {"outline": [[0, 0], [520, 0], [520, 430], [430, 490], [90, 490], [0, 430]], "pileGroup": "a",
                    "doors": [{"from": [0, 20], "to": [0, 100]}]},
                   {"outline": [[0, 0], [610, 0], [610, 430], [370, 430], [370, 560], [0, 560]], "pileGroup": "a",
                    "doors": [{"from": [260, 0], "to": [340, 0]}]},
                   {"length": 330, "width": 280}],
                 "stairs": [{"width": 90, "tread": 24, "riser": 19, "steps": 10, "winders": [{"width": 110, "tread": 55}]}]}""");
    }

    /** An L-shaped room that one piece can cover. */
    public static CoveringRequest lShapedRoom() {
        return (CoveringRequest) read("""
                {"kind": "covering", "unit": "cm", "products": [{"rollWidth": 400}],
                 "room": {"outline": [[0, 0], [610, 0], [610, 140], [370, 140], [370, 360], [0, 360]]}}""");
    }

    /** Large enough that the code which it runs through gets compiled. */
    public static PackingRequest largeCarpet() {
        return carpet(800, 100);
    }

    /** As the gateway and then a worker read it. */
    private static QuoteRequest read(String json) {
        return RequestReader.read(RequestJson.canonical(RequestJson.parse(json.getBytes(StandardCharsets.UTF_8))));
    }
}
