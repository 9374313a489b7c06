package com.rollquote.model.check;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.FloorRoom;
import java.util.ArrayList;
import java.util.List;

/**
 * A room as a plan lays it, turned so that x runs along the roll.
 *
 * @param covers each piece's part of the floor
 * @param longSeams as the plan lists them
 * @param crossSeams likewise, with x and y swapped
 */
record LaidRoom(
        FloorRoom room,
        Rotation rotation,
        Outline outline,
        List<Outline> covers,
        List<Join> longSeams,
        List<Join> crossSeams) {

    static LaidRoom of(FloorRoom room, List<LaidPiece> pieces, List<FloorPlan.Seam> seams) {
        Rotation rotation = pieces.get(0).rotation();
        List<Join> longSeams = new ArrayList<>();
        List<Join> crossSeams = new ArrayList<>();
        for (FloorPlan.Seam seam : seams) {
            Point from = seam.from().turnedBy(rotation);
            Point to = seam.to().turnedBy(rotation);
            boolean isLong = from.y().equals(to.y());
            InvalidPlanException.require(
                    isLong != from.x().equals(to.x()), "A seam that runs neither along nor across", seam);
            if (isLong) {
                longSeams.add(Join.between(from, to));
            } else {
                crossSeams.add(Join.between(Floor.transposed(from), Floor.transposed(to)));
            }
        }
        List<Outline> covers = pieces.stream()
                .map(piece -> CoverCheck.coversOf(piece).turnedBy(rotation))
                .toList();
        return new LaidRoom(room, rotation, room.outline().turnedBy(rotation), covers, longSeams, crossSeams);
    }

    Floor floor() {
        return new Floor(outline);
    }

    int seamCount() {
        return longSeams.size() + crossSeams.size();
    }

    /** The lines between its strips, from low to high. */
    List<Length> seamLines() {
        return longSeams.stream().map(Join::line).distinct().sorted().toList();
    }

    List<Line> doors() {
        return room.doors().stream()
                .map(door -> new Line(door.from(), door.to()).turnedBy(rotation))
                .toList();
    }
}
