package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.PlacedWall;
import com.rollquote.model.request.Stretch;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The columns of paper across one stretch of wall.
 *
 * @param first the number of the leftmost, counted round the room
 */
record Columns(int room, Stretch stretch, int first, Wallpaper paper, Length trim) {

    static List<Columns> of(WallpaperRequest request, int room) {
        List<Columns> stretches = new ArrayList<>();
        int first = 0;
        for (Stretch stretch :
                request.rooms().get(room).stretches(request.rules().corners())) {
            Wallpaper paper = request.products().get(stretch.product());
            Columns columns =
                    new Columns(room, stretch, first, paper, request.rules().trim());
            stretches.add(columns);
            first += columns.count();
        }
        return stretches;
    }

    int count() {
        return Math.toIntExact(stretch.columns(paper.rollWidth()));
    }

    /** How much wider the columns are than the stretch. */
    Length overhang() {
        return paper.rollWidth().times(count()).minus(stretch.along().length());
    }

    /** The strips, left to right and top to bottom, when the first column overhangs the left end by {@code slide}. */
    List<WallStrip> strips(Length slide) {
        List<WallStrip> strips = new ArrayList<>();
        Length left = stretch.along().from().minus(slide);
        for (int index = 0; index < count(); index++) {
            Span across = Span.starting(left, paper.rollWidth()).within(stretch.along());
            strips.addAll(stripsOfColumn(first + index, across));
            left = left.plus(paper.rollWidth());
        }
        stretch.walls().forEach(wall -> new OpeningSavings(wall, paper, trim).applyTo(strips));
        return strips;
    }

    private List<WallStrip> stripsOfColumn(int column, Span across) {
        List<PlacedWall> walls = stretch.walls().stream()
                .filter(wall -> wall.along().overlaps(across))
                .toList();
        Length top = walls.stream()
                .map(placed -> placed.wall().highestOver(placed.partUnder(across)))
                .reduce(Length.ZERO, Length::max);
        PlacedWall leftmost = walls.get(0);
        List<Span> spanningOpenings = leftmost.wall().measuredOpenings().stream()
                .filter(opening ->
                        opening.across().shiftedBy(leftmost.along().from()).contains(across))
                .map(Opening.Measured::up)
                .toList();
        return topDown(new Span(Length.ZERO, top).without(spanningOpenings)).stream()
                .map(up -> new WallStrip(
                        room,
                        leftmost.index(),
                        column,
                        across.from(),
                        across.to(),
                        up.from(),
                        up.to(),
                        Length.ZERO,
                        up.length().plus(trim)))
                .toList();
    }

    /** Parts with less than a trim between them stay one strip, since two would take more paper. */
    private Deque<Span> topDown(List<Span> bottomUp) {
        Deque<Span> parts = new ArrayDeque<>();
        for (Span part : bottomUp) {
            boolean joinsTheOneBelow = !parts.isEmpty()
                    && trim.exceeds(part.from().minus(parts.getFirst().to()));
            parts.addFirst(joinsTheOneBelow ? new Span(parts.removeFirst().from(), part.to()) : part);
        }
        return parts;
    }
}
