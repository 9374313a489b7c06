package com.rollquote.model;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Solution;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds flooring plans by hand, in centimetres, for requests with the default allowance of 10 cm. */
public final class Layings {

    private Layings() {}

    public static FlooringRequest request(String product, String fields) {
        return (FlooringRequest)
                Requests.read("{'kind': 'flooring', 'unit': 'cm', 'products': [{'rollWidth': 400%s}], %s}"
                        .formatted(product, fields));
    }

    public static Point at(int x, int y) {
        return new Point(Length.millimetres(10L * x), Length.millimetres(10L * y));
    }

    public static Outline outline(int... xy) {
        return new Outline(IntStream.range(0, xy.length / 2)
                .mapToObj(corner -> at(xy[2 * corner], xy[2 * corner + 1]))
                .toList());
    }

    public static Outline box(int x0, int y0, int x1, int y1) {
        return outline(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    public static LaidPiece piece(Outline covers, int x, int y) {
        return piece(0, Rotation.NONE, 0, covers, x, y);
    }

    /** Cut as the bounds of what it covers and their allowance, from [x, y] on a roll of 4 m. */
    public static LaidPiece piece(int room, Rotation rotation, int roll, Outline covers, int x, int y) {
        Rectangle turned = covers.turnedBy(rotation).bounds();
        Length allowance = Length.millimetres(100);
        Length width = Length.min(turned.width().plus(allowance), Length.millimetres(4000));
        Outline cut = Outline.rectangle(turned.length().plus(allowance), width).movedBy(at(x, y));
        Point margins =
                new Point(allowance.dividedBy(2), width.minus(turned.width()).dividedBy(2));
        return LaidPiece.onFloor(
                "rooms/" + room,
                rotation,
                cut,
                roll,
                covers,
                at(x, y).plus(margins).minus(turned.lowCorner()));
    }

    public static FloorPlan.Seam seam(int x0, int y0, int x1, int y1) {
        return new FloorPlan.Seam(0, at(x0, y0), at(x1, y1));
    }

    public static FloorPlan.Laying laying(List<LaidPiece> pieces, FloorPlan.Seam... seams) {
        return new FloorPlan.Laying(0, pieces, List.of(seams));
    }

    /** A room of 600 by 500 in a drop and a whole fill, on 1,220 cm of roll. */
    public static FloorPlan.Laying wholeFill() {
        return laying(
                List.of(piece(box(0, 0, 600, 400), 0, 0), piece(box(0, 400, 600, 500), 610, 0)),
                seam(0, 400, 600, 400));
    }

    /** The same with the fill in two halves side by side, on 920 cm. */
    public static FloorPlan.Laying piecedFill() {
        return laying(
                List.of(
                        piece(box(0, 0, 600, 400), 0, 0),
                        piece(box(0, 400, 300, 500), 610, 0),
                        piece(box(300, 400, 600, 500), 610, 110)),
                seam(0, 400, 600, 400),
                seam(300, 400, 300, 500));
    }

    public static Solution solution(FloorPlan.Laying chosen, FloorPlan.Laying... options) {
        return new Solution(new FloorPlan(chosen, List.of(options)), Map.of(0, 0L), List.of(), false, null);
    }
}
