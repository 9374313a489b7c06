package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A room's walls, from left to right. */
public record WallpaperRoom(@Nullable String name, List<Wall> walls) {
    public WallpaperRoom {
        walls = List.copyOf(walls);
    }

    public List<PlacedWall> placedWalls() {
        List<PlacedWall> placed = new ArrayList<>();
        Length left = Length.ZERO;
        for (Wall wall : walls) {
            placed.add(new PlacedWall(placed.size(), Span.starting(left, wall.width()), wall));
            left = left.plus(wall.width());
        }
        return placed;
    }

    public List<Stretch> stretches(Corners corners) {
        List<PlacedWall> placed = placedWalls();
        List<Stretch> stretches = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= walls.size(); next++) {
            boolean folds = corners == Corners.WRAP
                    && next < walls.size()
                    && walls.get(next).product() == walls.get(first).product();
            if (!folds) {
                stretches.add(new Stretch(placed.subList(first, next)));
                first = next;
            }
        }
        return stretches;
    }
}
