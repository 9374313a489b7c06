package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FloorRoom.FillSide;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The layouts of one room on one product. All are drafted with the fill at high y; one with the fill on the other side is a
 * layout of the opposite rotation, turned round.
 */
final class RoomLayouts {
    private final Survey survey;
    private final Roll roll;
    private final Effort effort;
    private final Map<Rotation, List<Offer>> withHighFill = new EnumMap<>(Rotation.class);

    RoomLayouts(Survey survey, Roll roll, Effort effort) {
        this.survey = survey;
        this.roll = roll;
        this.effort = effort;
    }

    FloorRoom room() {
        return survey.room();
    }

    /** The fewest that the roll's width allows. */
    long strips(Rotation rotation) {
        Rectangle bounds = room().outline().bounds();
        return (rotation.degrees() % 180 == 0 ? bounds.width() : bounds.length())
                .ceilDiv(roll.carpet().usableWidth());
    }

    /** Empty if the room cannot be laid in this rotation. */
    List<Offer> in(Rotation rotation) {
        if (strips(rotation) == 1) {
            return drafted(rotation);
        }
        List<Offer> offers = new ArrayList<>();
        if (allowsHighFill(rotation)) {
            drafted(rotation).forEach(offer -> offer.matchableOn(roll).ifPresent(offers::add));
        }
        Rotation opposite = Offer.opposite(rotation);
        if (allowsHighFill(opposite) && (offers.isEmpty() || effort.rotations() > 2 || roll.matchesAcross())) {
            drafted(opposite)
                    .forEach(offer -> offer.turnedRound().matchableOn(roll).ifPresent(offers::add));
        }
        int fewestStrips = offers.stream().mapToInt(Offer::strips).min().orElse(0);
        offers.removeIf(offer -> offer.strips() > fewestStrips);
        return offers;
    }

    /** Up to a quarter turn, high y is the high end of the room's own y or x. */
    private boolean allowsHighFill(Rotation rotation) {
        return room().fillSide() != (rotation.degrees() < 180 ? FillSide.LOW : FillSide.HIGH);
    }

    private List<Offer> drafted(Rotation rotation) {
        return withHighFill.computeIfAbsent(rotation, first -> {
            int maxSeams = Objects.requireNonNullElse(room().maxSeams(), Integer.MAX_VALUE);
            if (strips(rotation) - 1 > maxSeams) {
                return List.of();
            }
            Floor floor = survey.turnedBy(rotation);
            return new Strips(floor, roll, maxSeams, effort)
                    .drafts().stream()
                            .flatMap(draft -> new Fills(rotation, floor, draft, roll, maxSeams).offers(effort).stream())
                            .toList();
        });
    }
}
