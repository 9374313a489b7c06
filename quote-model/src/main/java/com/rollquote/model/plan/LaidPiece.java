package com.rollquote.model.plan;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece where it lies on its roll, and where it goes. A point of the floor, turned by {@code rotation} about the origin
 * and moved by {@code shift}, is its point on the roll.
 *
 * @param source its place in the request, as in {@code rooms/3}
 * @param covers its outline on the floor; null on a stair, as is {@code shift}
 * @param firstStep of a stair's straight steps, the first that it covers, from 0
 * @param winder which of a stair's winders it is
 */
public record LaidPiece(
        String source,
        Rotation rotation,
        Outline outline,
        int roll,
        @Nullable Outline covers,
        @Nullable Point shift,
        @Nullable Integer firstStep,
        @Nullable Integer winder) {
    public static LaidPiece onFloor(
            String source, Rotation rotation, Outline outline, int roll, Outline covers, Point shift) {
        return new LaidPiece(source, rotation, outline, roll, covers, shift, null, null);
    }

    public static LaidPiece onSteps(String source, Outline outline, int roll, int firstStep) {
        return new LaidPiece(source, Rotation.NONE, outline, roll, null, null, firstStep, null);
    }

    public static LaidPiece onWinder(String source, Outline outline, int roll, int winder) {
        return new LaidPiece(source, Rotation.NONE, outline, roll, null, null, null, winder);
    }

    /** The pieces as they are cut from a product, whatever they are for. */
    public static PiecePlan cutting(int product, List<LaidPiece> pieces) {
        return new PiecePlan(
                product,
                pieces.stream()
                        .map(piece ->
                                new PiecePlan.PlacedPiece(piece.source, piece.rotation, piece.outline, piece.roll))
                        .toList());
    }
}
