package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.FloorRoom;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A room, with its floor in each rotation that has been asked for. Floors are the same on every product. */
final class Survey {
    private final FloorRoom room;
    private final Length resolution;
    private final Map<Rotation, Floor> floors = new EnumMap<>(Rotation.class);

    Survey(FloorRoom room, Length resolution) {
        this.room = room;
        this.resolution = resolution;
    }

    FloorRoom room() {
        return room;
    }

    Floor turnedBy(Rotation rotation) {
        return floors.computeIfAbsent(rotation, this::measure);
    }

    private Floor measure(Rotation rotation) {
        List<Rectangle> doors = room.doors().stream()
                .map(door -> Rectangle.around(
                        List.of(door.from().turnedBy(rotation), door.to().turnedBy(rotation))))
                .toList();
        return new Floor(room.outline().turnedBy(rotation), doors, resolution);
    }
}
