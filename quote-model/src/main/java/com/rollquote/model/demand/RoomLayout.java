package com.rollquote.model.demand;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to lay a room. All coordinates are the room's own once it is turned by {@code rotation} about the origin, so x
 * runs along the roll.
 *
 * @param pieces those whose shape is settled
 * @param fill one more, which the solver may piece
 * @param seams all but the cross seams that the solver adds to {@code fill}
 */
public record RoomLayout(
        Rotation rotation,
        List<FloorPiece> pieces,
        @Nullable Fill fill,
        List<Line> seams) {
    public RoomLayout {
        pieces = List.copyOf(pieces);
        seams = List.copyOf(seams);
    }

    /**
     * A piece in its place on the floor.
     *
     * @param cut what is cut for it, allowance and all
     */
    public record FloorPiece(Outline covers, Outline cut) {}

    /**
     * A rectangular fill strip that may be cut across, at whole steps from its start. A part is cut the allowance longer
     * than what it covers.
     *
     * @param cutAcross what is cut for it across the roll
     * @param shortest the least that a part covers
     * @param barred stretches of x with a doorway: no cut lies strictly inside one
     */
    public record Fill(
            Rectangle covers, Span cutAcross, Length step, Length shortest, int maxParts, List<Span> barred) {
        public Fill {
            barred = List.copyOf(barred);
        }
    }
}
