package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.CoveringProduct;
import com.rollquote.model.request.CoveringRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One room, covered edge to edge. */
final class CoveringWork {
    private CoveringWork() {}

    static Work of(CoveringRequest request, CoveringPlan.Option option, Names names) {
        Tape tape = new Tape(request.terms().unit());
        CoveringProduct product = request.products().get(option.product());
        Stock stock = new Stock(
                Stock.Form.BROAD,
                names.ofProduct(option.product()),
                product.goods().rollWidth(),
                Length.ZERO,
                Length.ZERO,
                product.directional());
        String name = names.of(CoveringRequest.SOURCE, "Room");
        BroadRolls rolls = new BroadRolls(product.goods(), stock, tape);
        List<Place.FloorPiece> pieces = new ArrayList<>();
        for (LaidPiece piece : BroadRolls.inOrder(option.placements(), LaidPiece::roll, LaidPiece::outline)) {
            Rotation turn = piece.rotation().reversed();
            Cut cut = rolls.add(
                    piece.roll(),
                    piece.outline(),
                    name,
                    turn == Rotation.NONE ? "" : "Turn it " + turn.degrees() + "° counter-clockwise to lay it.");
            pieces.add(new Place.FloorPiece(
                    cut.number(), Objects.requireNonNull(piece.covers()), product.directional() ? turn : null));
        }
        Place floor = new Place.Floor(name, request.room(), pieces, seams(pieces), List.of(), option.symmetry());
        return new Work(
                rolls.rolls(),
                List.of(floor),
                List.of(BroadRolls.GUIDANCE, "The pieces lie edge to edge, with no allowance."),
                option.cuts().stream().map(cut -> inWords(cut, tape)).toList());
    }

    /** Where the edges of two pieces lie on one another. */
    private static List<Line> seams(List<Place.FloorPiece> pieces) {
        List<Line> seams = new ArrayList<>();
        List<Rectangle> earlier = new ArrayList<>();
        for (Place.FloorPiece piece : pieces) {
            List<Rectangle> edges = piece.covers().edges();
            for (Rectangle edge : edges) {
                earlier.stream()
                        .filter(edge::touches)
                        .map(other -> new Rectangle(
                                edge.x().within(other.x()), edge.y().within(other.y())))
                        .map(shared -> new Line(
                                shared.lowCorner(),
                                new Point(shared.x().to(), shared.y().to())))
                        .filter(seam -> !seam.from().equals(seam.to()))
                        .forEach(seams::add);
            }
            earlier.addAll(edges);
        }
        return seams;
    }

    private static String inWords(CoveringPlan.Cut cut, Tape tape) {
        Point from = cut.from();
        Point to = cut.to();
        String line = from.x().equals(to.x())
                ? "cut across at %s along, from %s to %s across"
                        .formatted(tape.cut(from.x()), tape.nearest(from.y()), tape.nearest(to.y()))
                : "cut along at %s across, from %s to %s along"
                        .formatted(tape.cut(from.y()), tape.nearest(from.x()), tape.nearest(to.x()));
        return "Roll " + (cut.roll() + 1) + ": " + line + ".";
    }
}
