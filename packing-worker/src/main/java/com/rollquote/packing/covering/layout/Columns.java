package com.rollquote.packing.covering.layout;

import com.rollquote.model.demand.CoveringDemand.Tile;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.packing.covering.search.Lay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lays given tiles on a roll in columns, the longest first. Rectangles laid so are a guillotine layout. */
public final class Columns {
    private Columns() {}

    public static List<Lay> of(List<Tile> tiles, Length rollWidth) {
        List<Lay> lays = new ArrayList<>();
        List<Point> tops = new ArrayList<>();
        Length end = Length.ZERO;
        List<Lay> loose = tiles.stream()
                .map(tile -> new Lay(
                        tile.rotation(),
                        Region.inside(tile.covers()).turnedBy(tile.rotation()),
                        new Point(Length.ZERO, Length.ZERO)))
                .sorted(Comparator.comparing((Lay lay) -> lay.cut().bounds().length())
                        .reversed())
                .toList();
        for (Lay lay : loose) {
            Rectangle bounds = lay.cut().bounds();
            int column = 0;
            while (column < tops.size()
                    && tops.get(column).y().plus(bounds.width()).exceeds(rollWidth)) {
                column++;
            }
            if (column == tops.size()) {
                tops.add(new Point(end, Length.ZERO));
                end = end.plus(bounds.length());
            }
            Point top = tops.get(column);
            lays.add(lay.movedBy(top.minus(bounds.lowCorner())));
            tops.set(column, new Point(top.x(), top.y().plus(bounds.width())));
        }
        return lays;
    }
}
