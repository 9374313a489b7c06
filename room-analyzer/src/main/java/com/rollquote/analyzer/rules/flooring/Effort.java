package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.RefusalException;
import java.util.List;

/** Keeps the work on a request, and the size of its demand, within bounds. It counts steps, so it is the same on any machine. */
final class Effort {
    static final int MOST_LAYOUTS = 12;

    /** Of all layouts together, were every room to offer as many as it may. */
    private static final long CORNERS_IN_A_DEMAND = 400_000;

    private static final long MOST_STEPS = 10_000_000;
    private static final int STEPS_ON_ANY_FLOOR = 12;
    private static final int CORNERS_A_STRIP = 4;

    private final long layoutsPerRoom;
    private long steps;

    private Effort(long layoutsPerRoom) {
        this.layoutsPerRoom = layoutsPerRoom;
    }

    static Effort on(FlooringRequest request) {
        long corners = 1;
        for (FloorRoom room : request.rooms()) {
            Rectangle bounds = room.outline().bounds();
            for (Carpet carpet : request.products()) {
                long strips = Length.max(bounds.length(), bounds.width()).ceilDiv(carpet.usableWidth());
                corners += room.outline().corners().size() + CORNERS_A_STRIP * Math.min(strips, PieceLimit.MOST);
            }
        }
        return new Effort(Math.max(1, CORNERS_IN_A_DEMAND / corners));
    }

    /** Enough to tell whether a room can be laid, and how plainly. */
    static Effort toDiagnose() {
        return new Effort(MOST_LAYOUTS);
    }

    int rotations() {
        return (int) Math.min(layoutsPerRoom, Rotation.values().length);
    }

    int layoutsPerRotation() {
        return (int) Math.min(layoutsPerRoom / rotations(), MOST_LAYOUTS);
    }

    /** Whether there is room for more than the narrowest fill on each side. */
    boolean allowsVariants() {
        return layoutsPerRotation() > 2;
    }

    /**
     * Counts work that grows with a floor's corners.
     *
     * @throws RefusalException once there has been too much of it
     */
    void spendOn(Floor floor) {
        steps += STEPS_ON_ANY_FLOOR + floor.corners().size();
        if (steps > MOST_STEPS) {
            throw new RefusalException(List.of(new Fault(
                    "/rooms",
                    "Finding places for the seams of these rooms is past the limit of work for one request. "
                            + "Give fewer rooms or products at a time, or outlines with fewer corners.")));
        }
    }
}
