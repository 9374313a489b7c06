package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FloorRoom.Door;
import com.rollquote.model.request.FloorRoom.FillSide;
import com.rollquote.model.request.LayingRules;
import com.rollquote.model.request.RollGoods;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A room on a product, to be tried with some rule changed. */
record Trial(FloorRoom room, Carpet carpet, LayingRules rules) {
    Roll roll() {
        return new Roll(carpet, rules);
    }

    Trial withRotations(List<Rotation> rotations) {
        return withRoom(rotations, room.doors(), room.maxSeams(), room.fillSide());
    }

    Trial withDoors(List<Door> doors) {
        return withRoom(room.rotations(), doors, room.maxSeams(), room.fillSide());
    }

    Trial withAnySeams() {
        return withRoom(room.rotations(), room.doors(), null, room.fillSide());
    }

    Trial withFillOnEitherSide() {
        return withRoom(room.rotations(), room.doors(), room.maxSeams(), FillSide.EITHER);
    }

    Trial withMinPieceWidth(Length width) {
        return new Trial(
                room,
                carpet,
                new LayingRules(
                        rules.allowance(), rules.seamPolicy(), rules.maxCrossSeams(), width, rules.minPieceLength()));
    }

    Trial withNoRepeatAcross() {
        return new Trial(
                room, new Carpet(carpet.goods(), carpet.edgeTrim(), carpet.repeatLength(), Length.ZERO), rules);
    }

    Trial withNoAllowance() {
        return new Trial(
                room,
                carpet,
                new LayingRules(
                        Length.ZERO,
                        rules.seamPolicy(),
                        rules.maxCrossSeams(),
                        rules.minPieceWidth(),
                        rules.minPieceLength()));
    }

    /** Null for a roll with no end. */
    Trial withRollLength(@Nullable Length maxLength) {
        return withRoll(carpet.goods().rollWidth(), maxLength);
    }

    Trial withRollWidth(Length width) {
        return withRoll(width, carpet.goods().maxLength());
    }

    private Trial withRoll(Length width, @Nullable Length maxLength) {
        RollGoods goods = new RollGoods(carpet.listing(), width, carpet.goods().saleStep(), maxLength, false);
        return new Trial(
                room, new Carpet(goods, carpet.edgeTrim(), carpet.repeatLength(), carpet.repeatWidth()), rules);
    }

    private Trial withRoom(List<Rotation> rotations, List<Door> doors, @Nullable Integer maxSeams, FillSide fillSide) {
        return new Trial(
                new FloorRoom(room.name(), room.outline(), rotations, room.pileGroup(), doors, maxSeams, fillSide),
                carpet,
                rules);
    }
}
