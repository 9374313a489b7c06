package com.rollquote.analyzer.rules.flooring;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Unit;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.FlooringRequest;
import java.util.List;
import java.util.stream.Collectors;

/** Requests in centimetres, with single quotes, and their layouts in short. */
final class Demands {
    static final String ROLL = "{'rollWidth': 400}";

    private Demands() {}

    static FlooringRequest request(String products, String more) {
        return (FlooringRequest) RequestReader.read("{'kind': 'flooring', 'unit': 'cm', 'products': [%s], %s}"
                .formatted(products, more)
                .replace('\'', '"'));
    }

    static FloorDemand demand(String products, String more) {
        return (FloorDemand) TradeRules.demandOf(request(products, more));
    }

    /** Of the first room on the first product that serves. */
    static List<RoomLayout> layouts(String products, String rooms, String more) {
        return demand(products, "'rooms': [" + rooms + "]" + more)
                .alternatives()
                .get(0)
                .rooms()
                .get(0)
                .layouts();
    }

    static List<String> cuts(String products, String rooms, String more) {
        return layouts(products, rooms, more).stream().map(Demands::cuts).toList();
    }

    /** As in {@code 90: 510x400 610x110/6 + 510x60 in 3}: the rotation, each cut with its corners if over 4, and the fill. */
    static String cuts(RoomLayout layout) {
        RoomLayout.Fill fill = layout.fill();
        return layout.rotation().degrees() + ": "
                + layout.pieces().stream().map(piece -> size(piece.cut())).collect(Collectors.joining(" "))
                + (fill == null ? "" : " + " + size(fill.covers().outline()) + " in " + fill.maxParts());
    }

    static String cm(Length length) {
        return Unit.CM.measure(length).toPlainString();
    }

    static String cm(Span span) {
        return cm(span.from()) + ".." + cm(span.to());
    }

    private static String size(Outline outline) {
        int corners = outline.corners().size();
        return cm(outline.bounds().length()) + "x" + cm(outline.bounds().width()) + (corners == 4 ? "" : "/" + corners);
    }
}
