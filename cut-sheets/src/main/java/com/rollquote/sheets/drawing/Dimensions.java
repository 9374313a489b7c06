package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.function.Predicate;

/** Writes the lengths of a shape's edges beside them. An edge that is too short for its figure goes without. */
final class Dimensions {
    private static final double CLEARANCE = 4;

    private Dimensions() {}

    /** @param acceptable tells the side of the edge on which its figure may stand */
    static void write(Sketch sketch, Outline outline, View view, Tape tape, Predicate<Box> acceptable) {
        List<Point> corners = outline.corners();
        for (int index = 0; index < corners.size(); index++) {
            Point from = corners.get(index);
            Point to = corners.get((index + 1) % corners.size());
            Point step = to.minus(from);
            Length length = new Length(Math.round(
                    Math.hypot((double) step.x().nanometres(), (double) step.y().nanometres())));
            writeBeside(sketch, view.spot(from), view.spot(to), tape.cut(length), acceptable);
        }
    }

    private static void writeBeside(Sketch sketch, Spot from, Spot to, String figure, Predicate<Box> acceptable) {
        double length = from.distanceTo(to);
        if (length < Type.NOTE.widthOf(figure) * 0.9) {
            return;
        }
        double right = (to.y() - from.y()) / length;
        double down = (from.x() - to.x()) / length;
        Spot middle = from.towards(to, 0.5);
        Text text = Math.abs(right) > 0.9
                ? Text.turnedAround(middle, figure, Type.NOTE)
                : Text.around(middle, figure, Type.NOTE);
        double away = CLEARANCE
                + (Math.abs(right) * text.bounds().width()
                                + Math.abs(down) * text.bounds().height())
                        / 2;
        for (double side : List.of(away, -away)) {
            if (sketch.label(List.of(text.movedBy(right * side, down * side)), acceptable)) {
                return;
            }
        }
    }
}
