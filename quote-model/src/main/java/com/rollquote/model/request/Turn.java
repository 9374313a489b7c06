package com.rollquote.model.request;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import java.util.List;

/** One way for a piece to lie on a roll: its outline once it is turned, with its bounds starting at the origin. */
public record Turn(Rotation rotation, Outline outline) {
    static List<Turn> of(Outline outline, List<Rotation> rotations) {
        return rotations.stream()
                .map(rotation -> new Turn(rotation, outline.laidAt(rotation)))
                .toList();
    }
}
