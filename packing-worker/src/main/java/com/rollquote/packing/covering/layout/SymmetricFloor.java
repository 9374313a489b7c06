package com.rollquote.packing.covering.layout;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import com.rollquote.model.plan.LaidPiece;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Rearranges a covering's pieces on the floor, and leaves the roll as it is. */
public final class SymmetricFloor {
    /** For each symmetry. It keeps the search to a few milliseconds. */
    private static final int MOST_TRIES = 600;

    /** The pieces, with the symmetry that they have where they now lie. */
    public record Arrangement(List<LaidPiece> pieces, Symmetry symmetry) {}

    private final List<LaidPiece> pieces;
    private final boolean directional;

    /** For each shape that some piece can take on the floor, the first such piece. Equal pieces share it. */
    private final Map<Region, Integer> kinds = new LinkedHashMap<>();

    private final int[] counts;
    private int triesLeft;

    private SymmetricFloor(List<LaidPiece> pieces, boolean directional) {
        this.pieces = pieces;
        this.directional = directional;
        counts = new int[pieces.size()];
        for (int index = 0; index < pieces.size(); index++) {
            LaidPiece piece = pieces.get(index);
            for (Rotation rotation : rotationsOf(piece)) {
                kinds.putIfAbsent(shapeOf(onFloor(piece, rotation)), index);
            }
            counts[kindOf(onFloor(piece, piece.rotation()))]++;
        }
    }

    /** The most symmetric arrangement found; the one given if there is none. */
    public static Arrangement of(Outline room, List<LaidPiece> pieces, boolean directional) {
        Region floor = Region.inside(room);
        List<Region> given = pieces.stream()
                .map(piece -> Region.inside(Objects.requireNonNull(piece.covers())))
                .toList();
        List<Mirrors> ofRoom = Stream.of(Symmetry.values())
                .map(symmetry -> new Mirrors(symmetry, floor.bounds()))
                .filter(mirrors -> mirrors.keep(List.of(floor)))
                .toList();
        SymmetricFloor search = new SymmetricFloor(pieces, directional);
        List<Region> places = ofRoom.stream()
                .flatMap(mirrors -> (mirrors.keep(given) ? Optional.of(given) : search.tile(floor, mirrors)).stream())
                .findFirst()
                .orElseThrow();
        Mirrors fullest = ofRoom.stream()
                .filter(mirrors -> mirrors.keep(places))
                .findFirst()
                .orElseThrow();
        return new Arrangement(places.equals(given) ? pieces : search.laidOn(places), fullest.symmetry());
    }

    private Optional<List<Region>> tile(Region floor, Mirrors mirrors) {
        triesLeft = MOST_TRIES;
        return fill(floor, mirrors, counts, List.of());
    }

    /** Some piece must take the first bare corner, and its images then need pieces too. */
    private Optional<List<Region>> fill(Region bare, Mirrors mirrors, int[] unlaid, List<Region> places) {
        if (bare.isEmpty()) {
            return Optional.of(places);
        }
        for (Map.Entry<Region, Integer> kind : kinds.entrySet()) {
            if (unlaid[kind.getValue()] == 0) {
                continue;
            }
            Region place = kind.getKey().movedBy(firstCorner(bare));
            if (!bare.contains(place) || triesLeft-- <= 0) {
                continue;
            }
            int[] left = unlaid.clone();
            List<Region> orbit = mirrors.orbit(place);
            Optional<List<Region>> filled = take(bare, orbit, left)
                    .flatMap(rest -> fill(
                            rest,
                            mirrors,
                            left,
                            Stream.concat(places.stream(), orbit.stream()).toList()));
            if (filled.isPresent() || triesLeft <= 0) {
                return filled;
            }
        }
        return Optional.empty();
    }

    /** What stays bare, if there is room and a piece for each place. */
    private Optional<Region> take(Region bare, List<Region> places, int[] unlaid) {
        Region rest = bare;
        for (Region place : places) {
            Integer kind = kinds.get(shapeOf(place));
            if (kind == null || unlaid[kind]-- == 0 || !rest.contains(place)) {
                return Optional.empty();
            }
            rest = rest.minus(place);
        }
        return Optional.of(rest);
    }

    private List<LaidPiece> laidOn(List<Region> places) {
        List<Region> free = new ArrayList<>(places);
        List<LaidPiece> laid = new ArrayList<>();
        for (LaidPiece piece : pieces) {
            int kind = kindOf(onFloor(piece, piece.rotation()));
            Region place = free.stream()
                    .filter(other -> kindOf(other) == kind)
                    .findFirst()
                    .orElseThrow();
            free.remove(place);
            Rotation rotation = rotationsOf(piece).stream()
                    .filter(turn -> shapeOf(onFloor(piece, turn)).equals(shapeOf(place)))
                    .findFirst()
                    .orElseThrow();
            Point shift = piece.outline()
                    .bounds()
                    .lowCorner()
                    .minus(place.turnedBy(rotation).bounds().lowCorner());
            laid.add(
                    LaidPiece.onFloor(piece.source(), rotation, piece.outline(), piece.roll(), place.outline(), shift));
        }
        return laid;
    }

    private List<Rotation> rotationsOf(LaidPiece piece) {
        return directional ? List.of(piece.rotation()) : List.of(Rotation.values());
    }

    private int kindOf(Region place) {
        return Objects.requireNonNull(kinds.get(shapeOf(place)));
    }

    private static Region onFloor(LaidPiece piece, Rotation rotation) {
        return Region.inside(piece.outline()).turnedBy(rotation.reversed());
    }

    private static Region shapeOf(Region place) {
        return place.movedBy(firstCorner(place).turnedBy(Rotation.HALF));
    }

    private static Point firstCorner(Region region) {
        return region.rectangles().get(0).lowCorner();
    }
}
