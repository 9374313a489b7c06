package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.Flight;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.demand.RoomLayout.Fill;
import com.rollquote.model.demand.RoomLayout.FloorPiece;
import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.LayingRules;
import java.util.List;

/** Demand for a worker to warm up on, which has no analyzer to ask. It takes each room as its bounding box. */
public final class MadeUpFloors {
    private MadeUpFloors() {}

    /** For a request with no allowance, and no room more than twice as wide as the roll. */
    public static FloorDemand demandOf(FlooringRequest request) {
        Length width = request.goods(0).rollWidth();
        List<RoomChoice> rooms = request.rooms().stream()
                .map(room ->
                        new RoomChoice(null, List.of(layoutOf(room.outline().bounds(), request))))
                .toList();
        List<Flight> stairs = request.stairs().stream()
                .map(stair -> new Flight(
                        new Band(
                                "stairs/0",
                                stair.width(),
                                stair.stepLength(),
                                stair.steps(),
                                stair.minStepsPerPiece(),
                                stair.maxPieces()),
                        List.of()))
                .toList();
        return new FloorDemand(List.of(new Alternative(0, new Span(Length.ZERO, width), rooms, stairs)), List.of());
    }

    private static RoomLayout layoutOf(Rectangle floor, FlooringRequest request) {
        Length seam = Length.min(floor.y().to(), request.goods(0).rollWidth());
        Outline drop = new Rectangle(floor.x(), new Span(Length.ZERO, seam)).outline();
        List<FloorPiece> drops = List.of(new FloorPiece(drop, drop));
        Span rest = new Span(seam, floor.y().to());
        if (rest.length().isZero()) {
            return new RoomLayout(Rotation.NONE, drops, null, List.of());
        }
        LayingRules rules = request.rules();
        Fill fill = new Fill(
                new Rectangle(floor.x(), rest),
                rest,
                request.terms().resolution(),
                rules.minPieceLength(),
                rules.maxCrossSeams() + 1,
                List.of());
        return new RoomLayout(
                Rotation.NONE,
                drops,
                fill,
                List.of(new Line(
                        new Point(floor.x().from(), seam), new Point(floor.x().to(), seam))));
    }
}
