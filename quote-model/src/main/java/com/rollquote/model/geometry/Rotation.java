package com.rollquote.model.geometry;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.Stream;

/** A turn about the origin, counter-clockwise. Nothing is ever mirrored. */
public enum Rotation {
    NONE(0),
    QUARTER(90),
    HALF(180),
    THREE_QUARTERS(270);

    private final int degrees;

    Rotation(int degrees) {
        this.degrees = degrees;
    }

    @JsonValue
    public int degrees() {
        return degrees;
    }

    /** The turn that undoes this one. */
    public Rotation reversed() {
        return of((360 - degrees) % 360);
    }

    @JsonCreator
    static Rotation of(int degrees) {
        return Stream.of(values())
                .filter(rotation -> rotation.degrees == degrees)
                .findFirst()
                .orElseThrow();
    }
}
