package com.rollquote.model.request;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.json.WireNamed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A room's floor, in its own coordinates.
 *
 * @param outline any simple one
 * @param pileGroup rooms that share one all take the same rotation
 * @param maxSeams null if there is no cap
 */
public record FloorRoom(
        @Nullable String name,
        Outline outline,
        List<Rotation> rotations,
        @Nullable String pileGroup,
        List<Door> doors,
        @Nullable Integer maxSeams,
        FillSide fillSide) {
    public FloorRoom {
        rotations = List.copyOf(rotations);
        doors = List.copyOf(doors);
    }

    /** A doorway in one of the walls. A seam may end at either jamb, but not between them. */
    public record Door(Point from, Point to) {}

    /** Where across the drops the fill may lie. */
    public enum FillSide implements WireNamed {
        LOW,
        HIGH,
        EITHER
    }
}
