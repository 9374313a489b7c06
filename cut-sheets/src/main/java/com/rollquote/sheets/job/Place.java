package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.Stair;
import com.rollquote.model.request.Wallpaper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where cuts go. */
public sealed interface Place {
    String name();

    /** A room to be papered. */
    record Walls(String name, List<PaperedWall> walls, Length trim) implements Place {}

    /** A wall, with all the strips that reach onto it, from left to right. */
    record PaperedWall(
            String name,
            PlacedWall placed,
            Wallpaper paper,
            String paperName,
            List<String> openingNames,
            List<Strip> strips) {}

    /** A strip of wallpaper, by the number of its cut. */
    record Strip(int number, HungStrip hung) {}

    /** A floor, in its own coordinates. */
    record Floor(
            String name,
            Outline outline,
            List<FloorPiece> pieces,
            List<Line> seams,
            List<Line> doors,
            CoveringPlan.Symmetry symmetry)
            implements Place {}

    /**
     * A cut where it lies on a floor.
     *
     * @param pile the turn from the floor's x axis to the way that the pile runs; null if the goods have no direction
     */
    record FloorPiece(int number, Outline covers, @Nullable Rotation pile) {}

    /**
     * A flight of stairs.
     *
     * @param runs from the top down
     * @param winders the number of each winder's cut
     */
    record Flight(String name, Stair stair, List<Run> runs, List<Integer> winders) implements Place {}

    /** Straight steps under one piece. The first counts from 0. */
    record Run(int number, int firstStep, int steps) {}

    /** A cut of which the request gives only a name. */
    record Use(int number, String name, String size) implements Place {}
}
