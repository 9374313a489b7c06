package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.Layout;
import com.rollquote.model.request.PlacedWall;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The positions that a stretch's columns may take, each as the overhang of the first column. */
final class Slides {
    private static final int FEWEST = 3;
    private static final int MOST = 24;
    /** Keeps the demand of a very large job to a few times its own size. */
    private static final int STRIPS_OFFERED = 60_000;

    private final Layout layout;
    private final long mostPerStretch;

    Slides(Layout layout, long stripsInRequest) {
        this.layout = layout;
        this.mostPerStretch = Math.max(FEWEST, Math.min(MOST, STRIPS_OFFERED / stripsInRequest));
    }

    static Length centred(Columns columns) {
        return columns.overhang().dividedBy(2);
    }

    List<Length> of(Columns columns) {
        return switch (layout) {
            case FROM_LEFT -> List.of(Length.ZERO);
            case CENTRED -> List.of(centred(columns));
            case CHEAPEST ->
                Stream.concat(Stream.of(Length.ZERO, centred(columns), columns.overhang()), toEdges(columns))
                        .distinct()
                        .limit(mostPerStretch)
                        .toList();
        };
    }

    /** What a column needs changes only where one of its edges passes the side of an opening, or a corner. */
    private static Stream<Length> toEdges(Columns columns) {
        List<PlacedWall> walls = columns.stretch().walls();
        Stream<Span> widestOpeningsFirst = walls.stream()
                .flatMap(placed -> placed.wall().measuredOpenings().stream()
                        .map(opening ->
                                opening.across().shiftedBy(placed.along().from())))
                .sorted(Comparator.comparing(Span::length).reversed());
        return Stream.concat(widestOpeningsFirst, walls.stream().map(PlacedWall::along))
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .map(edge -> columns.stretch()
                        .along()
                        .from()
                        .minus(edge)
                        .mod(columns.paper().rollWidth()))
                .filter(slide -> !slide.exceeds(columns.overhang()));
    }
}
