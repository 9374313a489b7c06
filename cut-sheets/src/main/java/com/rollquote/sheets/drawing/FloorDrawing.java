package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Polygon;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.stream.Stream;

/** A floor from above, with its pieces, seams, doors and pile. */
final class FloorDrawing {
    /** All round, for the lengths of the walls. */
    static final double MARGIN = 21;

    private static final double LEAST_WIDTH = 120;
    private static final double LEAST_FOR_BADGE = 9;
    private static final double BADGE_STEP = 28;
    private static final double ARROW = 18;
    private static final double THRESHOLD = 2.5;

    private final Place.Floor floor;
    private final Tape tape;
    private final View view;
    private final Box window;
    private final Polygon walls;
    private final Sketch sketch;

    FloorDrawing(Place.Floor floor, double scale, Tape tape) {
        this.floor = floor;
        this.tape = tape;
        Rectangle bounds = floor.outline().bounds();
        view = new View(
                bounds.lowCorner(), new Spot(MARGIN, MARGIN + View.pixels(bounds.width(), scale)), scale, scale);
        window = view.box(bounds.x(), bounds.y());
        walls = view.polygon(floor.outline());
        sketch = new Sketch(Math.max(LEAST_WIDTH, window.right() + MARGIN), window.bottom() + MARGIN);
    }

    Figure figure() {
        sketch.draw(Trace.shape(walls.corners(), Ink.PALE_TEAL, null));
        drawAxes();
        sketch.draw(Trace.lines(
                Pen.SEAM,
                floor.seams().stream()
                        .map(seam -> List.of(view.spot(seam.from()), view.spot(seam.to())))
                        .toList()));
        sketch.draw(Trace.outline(walls.corners(), Pen.WALL));
        floor.doors().forEach(door -> sketch.draw(door(view.spot(door.from()), view.spot(door.to()))));
        List<Place.FloorPiece> tooSmall =
                floor.pieces().stream().filter(piece -> !label(piece)).toList();
        Dimensions.write(sketch, floor.outline(), view, tape, walls::isClearOf);
        List<Integer> unnumbered = tooSmall.stream()
                .filter(piece -> !callOut(piece))
                .map(Place.FloorPiece::number)
                .toList();
        Figure drawing = sketch.figure();
        return Figure.stack(
                Figure.paragraph(floor.name(), Type.CAPTION, drawing.width(), 1),
                drawing,
                Figure.paragraph(FloorCaption.of(floor, unnumbered, tape), Type.NOTE, drawing.width(), 8),
                Figure.gap(10));
    }

    /** A threshold across the wall. */
    static Trace door(Spot from, Spot to) {
        double share = THRESHOLD / Math.max(from.distanceTo(to), Double.MIN_NORMAL);
        double right = (to.y() - from.y()) * share;
        double down = (from.x() - to.x()) * share;
        return Trace.shape(
                List.of(
                        from.movedBy(right, down),
                        to.movedBy(right, down),
                        to.movedBy(-right, -down),
                        from.movedBy(-right, -down)),
                Ink.WHITE,
                Pen.OPENING);
    }

    private void drawAxes() {
        CoveringPlan.Symmetry symmetry = floor.symmetry();
        Box reach = window.grownBy(3);
        Spot middle = window.middle();
        if (symmetry == CoveringPlan.Symmetry.MIRROR_X || symmetry == CoveringPlan.Symmetry.BOTH_MIRRORS) {
            sketch.draw(Trace.line(Pen.AXIS, new Spot(middle.x(), reach.top()), new Spot(middle.x(), reach.bottom())));
        }
        if (symmetry == CoveringPlan.Symmetry.MIRROR_Y || symmetry == CoveringPlan.Symmetry.BOTH_MIRRORS) {
            sketch.draw(Trace.line(Pen.AXIS, new Spot(reach.left(), middle.y()), new Spot(reach.right(), middle.y())));
        }
    }

    private boolean label(Place.FloorPiece piece) {
        for (Box part : view.parts(piece.covers(), window)) {
            for (Spot spot : badgeSpots(part)) {
                if (walls.contains(spot) && sketch.badge(Integer.toString(piece.number()), spot)) {
                    if (piece.pile() != null) {
                        drawPile(piece.pile(), spot, part);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** Along its middle line, so that the badges of narrow neighbours can stand in steps. */
    private List<Spot> badgeSpots(Box part) {
        if (Math.min(part.width(), part.height()) < LEAST_FOR_BADGE) {
            return List.of();
        }
        Spot middle = middleOf(part);
        return Stream.of(0, -1, 1, -2, 2)
                .map(step -> part.width() > part.height()
                        ? middle.movedBy(step * BADGE_STEP, 0)
                        : middle.movedBy(0, step * BADGE_STEP))
                .filter(spot -> part.contains(Box.around(spot, LEAST_FOR_BADGE, LEAST_FOR_BADGE)))
                .toList();
    }

    /** Of what is floor in a part, which may reach past a slanted wall. */
    private Spot middleOf(Box part) {
        List<Spot> inside = walls.between(part.left(), part.right())
                .where(spot -> spot.y() - part.top())
                .where(spot -> part.bottom() - spot.y())
                .corners();
        return walls.contains(part.middle()) || inside.isEmpty()
                ? part.middle()
                : new Spot(
                        inside.stream().mapToDouble(Spot::x).average().orElseThrow(),
                        inside.stream().mapToDouble(Spot::y).average().orElseThrow());
    }

    private void drawPile(Rotation pile, Spot badge, Box part) {
        double angle = Math.toRadians(pile.degrees());
        double right = Math.cos(angle) * ARROW / 2;
        double down = -Math.sin(angle) * ARROW / 2;
        for (Spot middle : List.of(
                badge.movedBy(right * 2.6, down * 2.6),
                badge.movedBy(-right * 2.6, -down * 2.6),
                badge.movedBy(0, 21),
                badge.movedBy(23, 0),
                badge.movedBy(0, 14),
                badge.movedBy(16, 0))) {
            if (sketch.label(
                    List.of(Trace.arrow(middle.movedBy(-right, -down), middle.movedBy(right, down))),
                    box -> part.contains(box.grownBy(2)) && walls.holds(box))) {
                return;
            }
        }
    }

    private boolean callOut(Place.FloorPiece piece) {
        return view.parts(piece.covers(), window).stream()
                .limit(1)
                .anyMatch(part -> sketch.callOut(Integer.toString(piece.number()), middleOf(part)));
    }
}
