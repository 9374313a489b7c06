package com.rollquote.model.reading;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.LayingRules;
import java.util.Comparator;
import java.util.Objects;

/** What a room's bounds alone show about laying it from one product in one rotation. */
record RoomFit(FloorRoom room, Rectangle turned, Carpet carpet, LayingRules rules) {

    static RoomFit of(FloorRoom room, Rotation rotation, Carpet carpet, LayingRules rules) {
        return new RoomFit(room, room.outline().turnedBy(rotation).bounds(), carpet, rules);
    }

    /** The fewest side by side. */
    long strips() {
        return across().ceilDiv(carpet.usableWidth());
    }

    /** False only if no layout can keep the rules. */
    boolean isPlausible() {
        return keepsMaxSeams() && keepsMinPieceWidth() && fitsRollLength();
    }

    /** The rule that an implausible fit breaks, and what would mend it. */
    String obstacle(Unit unit) {
        String strips = "it is " + unit.describe(across()) + " across and takes " + strips() + " strips of a roll "
                + unit.describe(carpet.goods().rollWidth()) + " wide";
        if (!keepsMaxSeams()) {
            return "cannot keep maxSeams " + room.maxSeams() + ": at best " + strips + ". It needs "
                    + rollFor(Objects.requireNonNull(room.maxSeams()) + 1, unit) + ", or maxSeams " + (strips() - 1);
        }
        if (!keepsMinPieceWidth()) {
            return "cannot keep minPieceWidth " + unit.describe(rules.minPieceWidth()) + ": at best " + strips
                    + ". It needs " + rollFor(1, unit) + ", or minPieceWidth "
                    + unit.describe(across().dividedBy(strips()));
        }
        return "does not fit maxRollLength "
                + unit.describe(Objects.requireNonNull(carpet.goods().maxLength()))
                + ": a drop has no cross seam, and is at best " + unit.describe(drop())
                + " long with its allowance. It needs a roll that long, or to be given as several rooms";
    }

    /** Those that come nearest to being laid, first. */
    static Comparator<RoomFit> nearestFirst() {
        return Comparator.comparing((RoomFit fit) -> !fit.keepsMaxSeams())
                .thenComparing(fit -> !fit.keepsMinPieceWidth())
                .thenComparing(fit -> fit.keepsMaxSeams() && fit.keepsMinPieceWidth() ? fit.drop() : fit.across())
                .thenComparingLong(RoomFit::strips)
                .thenComparing(fit -> fit.carpet.usableWidth(), Comparator.reverseOrder());
    }

    private boolean keepsMaxSeams() {
        return room.maxSeams() == null || strips() - 1 <= room.maxSeams();
    }

    private boolean keepsMinPieceWidth() {
        return strips() == 1 || across().floorDiv(rules.minPieceWidth()) >= strips();
    }

    /** The strips of a room that is no rectangle may all be shorter than the room. */
    private boolean fitsRollLength() {
        return carpet.goods().holds(drop(), Length.ZERO)
                || (strips() > 1
                        && room.outline().area().compareTo(turned.outline().area()) != 0);
    }

    private String rollFor(int strips, Unit unit) {
        return "a roll " + unit.describe(new Length(across().ceilDiv(new Length(strips))).plus(carpet.edgeTrim()))
                + " wide";
    }

    private Length drop() {
        return turned.length().plus(rules.allowance());
    }

    private Length across() {
        return turned.width();
    }
}
