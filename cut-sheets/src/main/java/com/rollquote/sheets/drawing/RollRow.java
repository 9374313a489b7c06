package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.sheets.job.Cut;
import com.rollquote.sheets.job.Roll;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Polygon;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One stretch of a roll: its cuts over hatched waste, a rule beneath, and a zigzag at an end where the roll goes on. */
final class RollRow {
    /** At each side, for the zigzag. */
    static final double MARGIN = 5;

    private static final double TOP = 5;
    private static final double TOOTH = 3;
    private static final double RULE_HEIGHT = 20;
    private static final double LEAST_MARK_SPACING = 7;
    private static final double LEAST_DIVISION = 3;

    private final Roll roll;
    private final Span stretch;
    private final RollScale scale;
    private final Tape tape;
    private final boolean isNumbered;
    private final View view;
    private final Box window;
    private final List<Cut> cuts;

    RollRow(Roll roll, Span stretch, RollScale scale, Tape tape, boolean isNumbered) {
        this.roll = roll;
        this.stretch = stretch;
        this.scale = scale;
        this.tape = tape;
        this.isNumbered = isNumbered;
        double bottom = TOP + scale.height();
        view = new View(
                new Point(stretch.from(), Length.ZERO),
                new Spot(MARGIN, bottom),
                scale.along(),
                View.scale(scale.height(), roll.stock().width()));
        window = new Box(MARGIN, TOP, view.x(stretch.to()), bottom);
        cuts = roll.cuts().stream().filter(cut -> cut.along().overlaps(stretch)).toList();
    }

    Figure figure(double width) {
        Sketch sketch = new Sketch(width, window.bottom() + RULE_HEIGHT);
        drawWaste(sketch);
        cuts.forEach(cut -> drawCut(sketch, cut));
        drawEdges(sketch);
        drawPatternMarks(sketch);
        CutLabels labels = new CutLabels(sketch, roll.stock(), tape, isNumbered);
        cuts.forEach(cut -> labels.write(cut, partsOf(cut), isMostlyHere(cut)));
        for (Cut cut : cuts) {
            if (cut.shape() != null) {
                Polygon shape = view.polygon(cut.shape());
                Dimensions.write(
                        sketch, cut.shape(), view, tape, box -> betweenBreaks().contains(box) && shape.holds(box));
            }
        }
        String unlabelled = labels.callOutTheRest();
        drawRule(sketch);
        return Figure.stack(sketch.figure(), Figure.paragraph(unlabelled, Type.NOTE, width, 8));
    }

    /** Of a cut that runs on in another row, a sliver needs no label. */
    private boolean isMostlyHere(Cut cut) {
        Length shown = cut.along().within(stretch).length();
        return !cut.along().length().exceeds(shown.times(2))
                || shown.exceeds(scale.reach().dividedBy(6));
    }

    private List<Box> partsOf(Cut cut) {
        return roll.stock().isNarrow()
                ? List.of(band(cut.along()).within(betweenBreaks()))
                : view.parts(cut.outline(), betweenBreaks());
    }

    /** Where a label stays clear of the zigzags' teeth. */
    private Box betweenBreaks() {
        return new Box(
                window.left() + (isContinued() ? TOOTH : 0),
                window.top(),
                window.right() - (goesOn() ? TOOTH : 0),
                window.bottom());
    }

    private boolean isContinued() {
        return stretch.from().exceeds(roll.begin());
    }

    private boolean goesOn() {
        return roll.along().to().exceeds(stretch.to());
    }

    /** The roll's whole width, as far as the span is in this row. */
    private Box band(Span along) {
        Span shown = along.within(stretch);
        return new Box(view.x(shown.from()), window.top(), view.x(shown.to()), window.bottom());
    }

    private void drawWaste(Sketch sketch) {
        List<Span> fullWidth =
                roll.stock().isNarrow() ? cuts.stream().map(Cut::along).toList() : List.of();
        stretch.without(fullWidth).forEach(waste -> sketch.draw(Trace.hatch(band(waste))));
    }

    private void drawCut(Sketch sketch, Cut cut) {
        List<Spot> corners = roll.stock().isNarrow()
                ? band(cut.along()).corners()
                : view.polygon(cut.outline())
                        .between(window.left(), window.right())
                        .corners();
        sketch.draw(Trace.shape(corners, Ink.PALE_TEAL, Pen.CUT));
        if (cut.count() > 1) {
            // Only notched, so that the label of the whole run can stand between.
            Length pitch = cut.along().length().minus(cut.length()).dividedBy(cut.count() - 1L);
            for (double x : every(pitch, cut.along().from(), cut.along().within(stretch), LEAST_DIVISION)) {
                sketch.draw(Trace.lines(
                        Pen.CUT,
                        List.of(
                                List.of(new Spot(x, window.top()), new Spot(x, window.top() + 4)),
                                List.of(new Spot(x, window.bottom() - 4), new Spot(x, window.bottom())))));
            }
        }
    }

    private void drawEdges(Sketch sketch) {
        sketch.draw(Trace.outline(window.corners(), Pen.THIN));
        if (isContinued()) {
            drawBreak(sketch, window.left(), -1);
        }
        if (goesOn()) {
            drawBreak(sketch, window.right(), 1);
        }
    }

    /** Paints out the straight end, which would pass for a cut. */
    private void drawBreak(Sketch sketch, double x, int outwards) {
        int teeth = 2 * (int) Math.max(2, window.height() / 12);
        List<Spot> zigzag = IntStream.rangeClosed(0, teeth)
                .mapToObj(tooth -> new Spot(
                        x + outwards * (tooth % 2 == 0 ? 1 : -TOOTH), window.top() + window.height() * tooth / teeth))
                .toList();
        List<Spot> torn = new ArrayList<>(zigzag);
        torn.addAll(
                List.of(new Spot(x + outwards * TOOTH, window.bottom()), new Spot(x + outwards * TOOTH, window.top())));
        sketch.draw(Trace.shape(torn, Ink.WHITE, null));
        sketch.draw(Trace.lines(Pen.ARROW, List.of(zigzag)));
    }

    private void drawPatternMarks(Sketch sketch) {
        sketch.draw(Trace.diamonds(every(roll.stock().repeat(), Length.ZERO, stretch, LEAST_MARK_SPACING).stream()
                .map(x -> new Spot(x, window.top()))
                .toList()));
    }

    /** Where the steps from an origin fall within a span; nowhere if they would be too close to tell apart. */
    private List<Double> every(Length step, Length origin, Span within, double leastSpacing) {
        if (View.pixels(step, scale.along()) < leastSpacing) {
            return List.of();
        }
        return LongStream.rangeClosed(
                        within.from().minus(origin).ceilDiv(step),
                        within.to().minus(origin).floorDiv(step))
                .mapToObj(count -> view.x(origin.plus(step.times(count))))
                .toList();
    }

    /** Gives the places where cuts start, as many as have room. */
    private void drawRule(Sketch sketch) {
        List<Length> places = new ArrayList<>(
                cuts.stream().map(cut -> cut.along().from()).distinct().toList());
        if (!roll.stock().isNarrow()) {
            places.add(0, stretch.to());
        }
        for (Length place : places) {
            double x = view.x(place);
            String figure = tape.nearest(place);
            double left = Math.max(
                    0,
                    Math.min(x - Type.NOTE.widthOf(figure) / 2, window.right() + MARGIN - Type.NOTE.widthOf(figure)));
            Text text = Text.at(left, window.bottom() + 5, figure, Type.NOTE);
            Box spaced = new Box(
                    left - 4,
                    text.bounds().top(),
                    text.bounds().right() + 4,
                    text.bounds().bottom());
            if (!stretch.from().exceeds(place) && sketch.isClear(spaced) && sketch.label(text)) {
                sketch.draw(Trace.line(Pen.THIN, new Spot(x, window.bottom()), new Spot(x, window.bottom() + 4)));
            }
        }
    }
}
