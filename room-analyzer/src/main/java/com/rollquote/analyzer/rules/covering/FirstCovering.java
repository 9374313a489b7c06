package com.rollquote.analyzer.rules.covering;

import com.rollquote.model.demand.CoveringDemand.Tile;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.RollGoods;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiles a room with few pieces that fit a roll, whatever they waste. */
public final class FirstCovering {
    /** Keeps the work on a room of many corners short. */
    private static final int MOST_WALLS_TRIED = 12;

    private static final List<Rotation> BOTH_WAYS = List.of(Rotation.NONE, Rotation.QUARTER);

    private final RollGoods goods;
    private final boolean rectanglesOnly;

    private FirstCovering(RollGoods goods, boolean rectanglesOnly) {
        this.goods = goods;
        this.rectanglesOnly = rectanglesOnly;
    }

    /** A covering by each method, if it has no more tiles than a request may allow. */
    public static List<List<Tile>> of(CoveringRequest request, int product) {
        FirstCovering covering = new FirstCovering(request.goods(product), request.guillotineOnly());
        List<List<Rotation>> ways = request.products().get(product).directional()
                ? BOTH_WAYS.stream().map(List::of).toList()
                : List.of(BOTH_WAYS);
        Region room = Region.inside(request.room());
        return Stream.concat(
                        BOTH_WAYS.stream().map(rotation -> covering.inStrips(room, List.of(rotation))),
                        ways.stream()
                                .flatMap(rotations -> Stream.of(
                                        covering.byRectangles(request.room(), rotations),
                                        covering.largestFirst(room, rotations))))
                .flatMap(Optional::stream)
                .filter(tiles -> tiles.size() <= CoveringRequest.MOST_PIECES)
                .distinct()
                .toList();
    }

    private static Optional<List<Tile>> fewest(Stream<List<Tile>> coverings) {
        return coverings.min(Comparator.comparingInt(List::size));
    }

    /** Parallel strips over the whole floor, one of which runs along a wall. */
    private Optional<List<Tile>> inStrips(Region floor, List<Rotation> rotations) {
        List<List<Tile>> coverings = new ArrayList<>();
        for (Rotation rotation : rotations) {
            Region turned = floor.turnedBy(rotation);
            if (isWithinReach(turned.bounds())) {
                walls(turned)
                        .forEach(wall -> coverings.add(strips(turned, wall).stream()
                                .map(piece -> tile(piece, rotation))
                                .toList()));
            }
        }
        return fewest(coverings.stream());
    }

    /** Each of the room's rectangles in the direction that suits it. */
    private Optional<List<Tile>> byRectangles(Outline room, List<Rotation> rotations) {
        List<Tile> tiles = new ArrayList<>();
        for (Rectangle part : room.rectangles()) {
            Optional<List<Tile>> strips = inStrips(Region.of(List.of(part)), rotations);
            if (strips.isEmpty()) {
                return Optional.empty();
            }
            tiles.addAll(strips.get());
        }
        return Optional.of(tiles);
    }

    /** Again and again the largest piece along any wall, which lets pieces turn where the room does. */
    private Optional<List<Tile>> largestFirst(Region room, List<Rotation> rotations) {
        List<Tile> tiles = new ArrayList<>();
        Deque<Region> bare = new ArrayDeque<>(List.of(room));
        while (!bare.isEmpty() && tiles.size() + bare.size() <= CoveringRequest.MOST_PIECES) {
            Region floor = bare.remove();
            Tile largest = rotations.stream()
                    .flatMap(rotation -> alongWalls(floor.turnedBy(rotation)).map(piece -> tile(piece, rotation)))
                    .max(Comparator.comparing(tile -> tile.covers().area()))
                    .orElseThrow();
            tiles.add(largest);
            bare.addAll(floor.minus(Region.inside(largest.covers())).parts());
        }
        return bare.isEmpty() ? Optional.of(tiles) : Optional.empty();
    }

    private Stream<Region> alongWalls(Region floor) {
        Length width = goods.rollWidth();
        return walls(floor).stream()
                .flatMap(wall -> Stream.of(wall, wall.minus(width)))
                .flatMap(low -> strip(floor, low).parts().stream())
                .flatMap(part -> piecesOf(firstLength(part)).stream());
    }

    private List<Region> strips(Region floor, Length wall) {
        Span across = floor.bounds().y();
        Length width = goods.rollWidth();
        List<Region> pieces = new ArrayList<>();
        Length first = across.from().minus(across.from().minus(wall).mod(width));
        for (Length low = first; across.to().exceeds(low); low = low.plus(width)) {
            Deque<Region> uncut = new ArrayDeque<>(strip(floor, low).parts());
            while (!uncut.isEmpty()) {
                Region part = uncut.remove();
                Region length = firstLength(part);
                pieces.addAll(piecesOf(length));
                uncut.addAll(part.minus(length).parts());
            }
        }
        return pieces;
    }

    private Region strip(Region floor, Length low) {
        return floor.within(new Rectangle(floor.bounds().x(), Span.starting(low, goods.rollWidth())));
    }

    /** As much of a strip as one roll gives. */
    private Region firstLength(Region strip) {
        Rectangle bounds = strip.bounds();
        Length longest = Objects.requireNonNullElse(goods.maxLength(), bounds.length());
        return strip.within(new Rectangle(Span.starting(bounds.x().from(), longest), bounds.y()));
    }

    private List<Region> piecesOf(Region length) {
        return rectanglesOnly
                ? length.parts().stream()
                        .flatMap(part -> part.outline().rectangles().stream())
                        .map(box -> Region.of(List.of(box)))
                        .toList()
                : length.parts();
    }

    private boolean isWithinReach(Rectangle bounds) {
        Length longest = Objects.requireNonNullElse(goods.maxLength(), bounds.length());
        return Math.max(
                        bounds.width().ceilDiv(goods.rollWidth()),
                        bounds.length().ceilDiv(longest))
                <= CoveringRequest.MOST_PIECES;
    }

    /** Where the walls that run along the roll lie across it; the outermost are always among them. */
    private static List<Length> walls(Region floor) {
        List<Length> all = floor.rectangles().stream()
                .flatMap(box -> Stream.of(box.y().from(), box.y().to()))
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(0, MOST_WALLS_TRIED)
                .mapToObj(step -> all.get(step * (all.size() - 1) / (MOST_WALLS_TRIED - 1)))
                .distinct()
                .toList();
    }

    private static Tile tile(Region turned, Rotation rotation) {
        return new Tile(rotation, turned.outline().turnedBy(rotation.reversed()));
    }
}
