package com.rollquote.sheets.drawing;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.Wall;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Polygon;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A wall, or a part of a long one, with its strips, openings and pattern marks. */
final class Elevation {
    static final double MARGIN = 3;

    private static final double LEAST_WIDTH = 120;
    private static final double LEAST_MARK_SPACING = 7;
    private static final double MARK_INSET = 3.5;

    private final Place.PaperedWall papered;
    private final Wall wall;
    private final Span part;
    private final View view;
    private final Length trim;
    private final Tape tape;
    private final List<Place.Strip> strips;
    private final Box window;
    private final Polygon face;
    private final Sketch sketch;

    /** @param part measured from the wall's left edge */
    Elevation(Place.PaperedWall papered, Span part, View view, Length trim, Tape tape) {
        this.papered = papered;
        this.part = part;
        this.view = view;
        this.trim = trim;
        this.tape = tape;
        wall = papered.placed().wall();
        Span alongRoom = part.shiftedBy(papered.placed().along().from());
        strips = papered.strips().stream()
                .filter(strip -> strip.hung().place().across().overlaps(alongRoom))
                .toList();
        window = view.box(part, new Span(Length.ZERO, wall.highestOver(part)));
        face = view.polygon(new Outline(List.of(
                new Point(part.from(), Length.ZERO), new Point(part.to(), Length.ZERO),
                new Point(part.to(), wall.heightAt(part.to())), new Point(part.from(), wall.heightAt(part.from())))));
        sketch = new Sketch(Math.max(LEAST_WIDTH, window.right() + MARGIN), window.bottom() + MARGIN + 1);
    }

    Figure figure() {
        strips.forEach(strip -> sketch.draw(Trace.shape(underSlope(boxOf(strip)).corners(), Ink.PALE_TEAL, Pen.CUT)));
        List<Box> openings = drawOpenings();
        drawEdges();
        List<Place.Strip> tooSmall =
                strips.stream().filter(strip -> !number(strip)).toList();
        openings.forEach(sketch::release);
        List<Place.Strip> unnumbered = tooSmall.stream()
                .filter(strip -> !sketch.callOut(
                        Integer.toString(strip.number()),
                        Box.around(underSlope(boxOf(strip)).corners())
                                .within(window)
                                .middle()))
                .toList();
        nameOpenings();
        strips.forEach(this::drawPatternMarks);
        Figure drawing = sketch.figure();
        return Figure.stack(
                drawing,
                new WallCaption(papered, part, strips, tape).figure(unnumbered, drawing.width()),
                Figure.gap(10));
    }

    /** A side at which the wall goes on is left open. */
    private void drawEdges() {
        List<Boolean> isReal =
                List.of(true, part.to().equals(wall.width()), true, part.from().isZero());
        sketch.draw(Trace.lines(
                Pen.WALL,
                IntStream.range(0, isReal.size())
                        .filter(isReal::get)
                        .mapToObj(edge -> List.of(face.corners().get(edge), face.after(edge)))
                        .toList()));
    }

    private Box boxOf(Place.Strip strip) {
        WallStrip place = strip.hung().place();
        return view.box(papered.placed().partUnder(place.across()).within(part), place.up())
                .within(window);
    }

    private Polygon underSlope(Box box) {
        Spot right = face.corners().get(2);
        Spot left = face.corners().get(3);
        double fall = (right.y() - left.y()) / Math.max(Double.MIN_NORMAL, right.x() - left.x());
        return new Polygon(box.corners()).where(spot -> spot.y() - left.y() - fall * (spot.x() - left.x()) + 0.001);
    }

    private List<Box> drawOpenings() {
        List<Box> boxes = wall.measuredOpenings().stream()
                .filter(opening -> opening.across().overlaps(part))
                .map(this::boxOf)
                .toList();
        for (Box box : boxes) {
            sketch.draw(Trace.shape(underSlope(box).corners(), Ink.WHITE, Pen.OPENING));
            sketch.reserve(box);
        }
        return boxes;
    }

    private Box boxOf(Opening.Measured opening) {
        return view.box(opening.across(), opening.up()).within(window);
    }

    private void nameOpenings() {
        for (int index = 0; index < wall.openings().size(); index++) {
            if (wall.openings().get(index) instanceof Opening.Measured opening
                    && opening.across().overlaps(part)) {
                Box box = boxOf(opening).grownBy(-2);
                String name = papered.openingNames().get(index);
                Text across = Text.around(box.middle(), Lettering.clean(name), Type.NOTE);
                if (!sketch.label(List.of(across), box::contains)) {
                    sketch.label(List.of(Text.turnedAround(box.middle(), across.words(), Type.NOTE)), box::contains);
                }
            }
        }
    }

    /** In the middle of the strip, or as near to it as openings and the slope allow. */
    private boolean number(Place.Strip strip) {
        Box box = boxOf(strip);
        String number = Integer.toString(strip.number());
        boolean isTurned = Type.NUMBER.widthOf(number) + 3 > box.width() && number.length() > 2;
        int steps = (int) (box.height() / 4);
        for (int step = 0; step <= steps; step++) {
            Spot middle = box.middle().movedBy(0, (step % 2 == 0 ? -2 : 2) * step);
            Text text = isTurned
                    ? Text.turnedAround(middle, number, Type.NUMBER)
                    : Text.around(middle, number, Type.NUMBER);
            if (sketch.label(List.of(text), bounds -> box.contains(bounds) && face.holds(bounds))) {
                markParting(strip, box, text.bounds());
                return true;
            }
        }
        return false;
    }

    private void markParting(Place.Strip strip, Box box, Box number) {
        double y = number.bottom() + 5;
        if (strip.hung().place().saved().isPositive() && y < box.bottom()) {
            sketch.draw(Trace.line(Pen.SEAM, new Spot(box.left(), y), new Spot(box.right(), y)));
        }
    }

    private void drawPatternMarks(Place.Strip strip) {
        Length repeat = papered.paper().repeat();
        Box box = boxOf(strip);
        if (View.pixels(repeat, view.yScale()) < LEAST_MARK_SPACING || box.width() < LEAST_MARK_SPACING) {
            return;
        }
        // The strip is cut from its top down, and half the trim is above the wall.
        WallStrip place = strip.hung().place();
        Length mark = place.top().plus(trim.dividedBy(2)).plus(strip.hung().start());
        Length lowest = place.bottom().plus(mark.minus(place.bottom()).mod(repeat));
        List<Box> openings = wall.measuredOpenings().stream().map(this::boxOf).toList();
        sketch.draw(Trace.diamonds(
                Stream.iterate(lowest, height -> !height.exceeds(place.top()), height -> height.plus(repeat))
                        .map(height -> new Spot(box.left() + MARK_INSET, view.y(height)))
                        .filter(spot -> face.contains(spot) && sketch.isClear(Box.around(spot, 9, 4)))
                        .filter(spot -> openings.stream().noneMatch(Box.around(spot, 1, 1)::overlaps))
                        .toList()));
    }
}
