package com.rollquote.sheets.drawing;

import com.rollquote.model.length.Tape;
import com.rollquote.model.request.Stair;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A flight from the side, with the piece that covers each run of steps, and its winders from above. */
final class StairDrawing {
    private static final double WIDTH = 236;
    private static final double MOST_HEIGHT = 140;
    private static final double MOST_TREAD = 22;
    private static final double TOP = 24;
    private static final double WINDER = 44;

    private StairDrawing() {}

    static Figure of(Place.Flight flight, Tape tape) {
        Stair stair = flight.stair();
        String pieces = Stream.concat(
                        flight.runs().stream()
                                .map(run ->
                                        "No. " + run.number() + ": " + Words.steps(run.firstStep() + 1L, run.steps())),
                        IntStream.range(0, flight.winders().size())
                                .mapToObj(index -> "No. " + flight.winders().get(index) + ": winder " + (index + 1)))
                .collect(Collectors.joining("; ", "", "."));
        String size = stair.steps() == 0
                ? ""
                : Words.count(stair.steps(), "step") + " from the top down, " + tape.cut(stair.width()) + " wide.";
        return Figure.stack(
                Figure.paragraph(flight.name(), Type.CAPTION, WIDTH, 1),
                stair.steps() == 0 ? Figure.gap(6) : profile(flight),
                winders(flight.winders()),
                Figure.paragraph(Words.sentences(size, pieces), Type.NOTE, WIDTH, 8),
                Figure.gap(10));
    }

    private static Figure profile(Place.Flight flight) {
        int steps = flight.stair().steps();
        double tread = Math.min(MOST_TREAD, (WIDTH - 34) / steps);
        double riser = Math.min(tread * 0.8, MOST_HEIGHT / steps);
        Sketch sketch = new Sketch(WIDTH, TOP + riser * steps + 8);
        List<Spot> surface = IntStream.rangeClosed(0, 2 * steps)
                .mapToObj(corner ->
                        new Spot(2 + tread * Math.floorDiv(corner + 1, 2), TOP + riser * Math.floorDiv(corner, 2)))
                .toList();
        Spot foot = new Spot(2, TOP + riser * steps);
        sketch.draw(Trace.shape(Stream.concat(surface.stream(), Stream.of(foot)).toList(), Ink.SAND, Pen.THIN));
        sketch.draw(Trace.lines(Pen.CARPET, List.of(surface)));
        for (Place.Run run : flight.runs()) {
            Spot first = surface.get(2 * run.firstStep());
            Spot last = surface.get(2 * (run.firstStep() + run.steps()));
            if (run.firstStep() > 0) {
                sketch.draw(Trace.line(Pen.SEAM, first.movedBy(-Math.min(5, first.x()), 5), first.movedBy(13, -13)));
            }
            sketch.badge(
                    Integer.toString(run.number()), first.towards(last, 0.5).movedBy(tread / 2 + 9, -riser / 2 - 9));
        }
        Spot tail = surface.get(0).towards(foot, 0.6).movedBy(10, 0);
        if (steps >= 6) {
            sketch.label(Trace.arrow(tail, tail.movedBy(24, 24 * riser / tread)));
        }
        return sketch.figure();
    }

    /** One row of them; the words name them all. */
    private static Figure winders(List<Integer> numbers) {
        if (numbers.isEmpty()) {
            return Figure.EMPTY;
        }
        Sketch sketch = new Sketch(WIDTH, WINDER);
        for (int index = 0; index < Math.min(numbers.size(), (int) (WIDTH / (WINDER + 3))); index++) {
            Spot corner = new Spot(2 + index * (WINDER + 3), 2);
            sketch.draw(Trace.shape(
                    List.of(
                            corner.movedBy(0, 12),
                            corner.movedBy(WINDER - 4, 0),
                            corner.movedBy(WINDER - 4, 36),
                            corner.movedBy(0, 24)),
                    Ink.PALE_TEAL,
                    Pen.CUT));
            sketch.badge(Integer.toString(numbers.get(index)), corner.movedBy(24, 18));
        }
        return sketch.figure();
    }
}
