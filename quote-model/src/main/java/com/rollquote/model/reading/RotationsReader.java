package com.rollquote.model.reading;

import com.rollquote.model.geometry.Rotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Reads the rotations that a piece or a room may take. */
final class RotationsReader {

    private static final int MOST_LISTED = 16;

    private RotationsReader() {}

    static List<Rotation> readOr(Value rotations, List<Rotation> fallback) {
        return rotations.isGiven()
                ? rotations.elements(MOST_LISTED).stream()
                        .map(RotationsReader::rotation)
                        .distinct()
                        .sorted()
                        .toList()
                : fallback;
    }

    private static Rotation rotation(Value degrees) {
        return Stream.of(Rotation.values())
                .filter(rotation -> degrees.isNumberWithin(
                        BigDecimal.valueOf(rotation.degrees()), BigDecimal.valueOf(rotation.degrees())))
                .findFirst()
                .orElseGet(() -> degrees.refuseAsNot("0, 90, 180 or 270", Rotation.NONE));
    }
}
