package com.rollquote.model.reading;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.Stair;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Refuses, by name, the rooms and stairs that plainly cannot be laid from any product. The analyzer finds the rest. */
final class FloorFitCheck {

    private final Value root;
    private final FlooringRequest request;
    private final Unit unit;
    private boolean hasRefused;

    FloorFitCheck(Value root, FlooringRequest request) {
        this.root = root;
        this.request = request;
        this.unit = request.terms().unit();
    }

    /** Takes the request's rooms and stairs by the values that they were read from. */
    void run(Map<Value, FloorRoom> rooms, Map<Value, Stair> stairs) {
        if (!Stream.of("products", "allowance", "minPieceWidth")
                        .map(root::field)
                        .allMatch(Value::isSound)
                || !isMinPieceWidthSensible()) {
            return;
        }
        Map<Object, Map<Value, FloorRoom>> piles = new LinkedHashMap<>();
        rooms.forEach((value, room) -> {
            if (value.isSound() && canBeLaid(value, room)) {
                piles.computeIfAbsent(
                                room.pileGroup() == null ? value : room.pileGroup(), first -> new LinkedHashMap<>())
                        .put(value, room);
            }
        });
        piles.values().forEach(this::checkPile);
        stairs.forEach((value, stair) -> {
            if (value.isSound()) {
                checkStair(value, stair);
            }
        });
        if (!hasRefused && root.isSound()) {
            checkWhole(piles.values());
        }
    }

    private boolean isMinPieceWidthSensible() {
        Value value = root.field("minPieceWidth");
        Length widest = widest().usableWidth();
        return !value.isGiven()
                || !request.rules().minPieceWidth().exceeds(widest)
                || value.refuseAsNot("at most what a strip of the widest roll covers, " + unit.describe(widest), false);
    }

    private boolean canBeLaid(Value value, FloorRoom room) {
        List<RoomFit> fits = request.products().stream()
                .flatMap(carpet ->
                        room.rotations().stream().map(rotation -> RoomFit.of(room, rotation, carpet, request.rules())))
                .toList();
        if (fits.stream().anyMatch(RoomFit::isPlausible)) {
            return true;
        }
        refuse(
                value,
                subject(value) + " "
                        + Collections.min(fits, RoomFit.nearestFirst()).obstacle(unit) + ".");
        return false;
    }

    private void checkPile(Map<Value, FloorRoom> pile) {
        if (request.products().stream()
                .allMatch(carpet -> fewestStrips(pile.values(), carpet).isEmpty())) {
            Value group = pile.keySet().iterator().next().field("pileGroup");
            refuse(
                    group,
                    "The rooms of the pile group " + group.shown()
                            + " have no rotation that all allow and in which all can be laid from one product. Allow more rotations or seams, offer a larger roll, or part the group.");
        }
    }

    private void checkStair(Value value, Stair stair) {
        if (stair.steps() > 0) {
            checkCut(value, "its longest piece", longestPiece(stair), stair.width());
        }
        for (int index = 0; index < stair.winders().size(); index++) {
            Stair.Winder winder = stair.winders().get(index);
            checkCut(value.field("winders").element(index), "its piece", stair.lengthOf(winder), winder.width());
        }
    }

    private void checkCut(Value value, String piece, Length length, Length width) {
        if (width.exceeds(widest().usableWidth())) {
            refuse(
                    value,
                    subject(value) + " fits no roll: it is " + unit.describe(width)
                            + " wide, but the widest roll covers "
                            + unit.describe(widest().usableWidth()) + ", and a step has no seam. It needs a roll "
                            + unit.describe(width.plus(widest().edgeTrim())) + " wide.");
        } else if (request.products().stream().noneMatch(carpet -> holds(carpet, length, width))) {
            refuse(
                    value,
                    subject(value) + " fits no roll: " + piece + " is at best " + unit.describe(length)
                            + " long, past the maxRollLength of each roll that is wide enough. It needs a roll that long.");
        }
    }

    private void checkWhole(Collection<Map<Value, FloorRoom>> piles) {
        OptionalLong fewest = request.products().stream()
                .flatMapToLong(carpet -> fewestPieces(piles, carpet).stream())
                .min();
        if (fewest.isEmpty()) {
            root.field("products")
                    .report(
                            "Each room and stair can be laid from some product, but none serves them all, and an order is cut from one. Offer a roll that does, or split the job.");
        } else if (fewest.getAsLong() > Limits.PLACED_PIECES) {
            root.report(String.format(
                    Locale.ROOT,
                    "The request takes at least %,d pieces, but the limit is %,d.",
                    fewest.getAsLong(),
                    Limits.PLACED_PIECES));
        }
    }

    /** Empty if the product cannot serve. */
    private OptionalLong fewestPieces(Collection<Map<Value, FloorRoom>> piles, Carpet carpet) {
        List<OptionalLong> counts = Stream.concat(
                        piles.stream().map(pile -> fewestStrips(pile.values(), carpet)),
                        request.stairs().stream().map(stair -> fewestPieces(stair, carpet)))
                .toList();
        return counts.contains(OptionalLong.empty())
                ? OptionalLong.empty()
                : OptionalLong.of(
                        counts.stream().mapToLong(OptionalLong::getAsLong).sum());
    }

    private static OptionalLong fewestPieces(Stair stair, Carpet carpet) {
        boolean fits = (stair.steps() == 0 || holds(carpet, longestPiece(stair), stair.width()))
                && stair.winders().stream().allMatch(winder -> holds(carpet, stair.lengthOf(winder), winder.width()));
        if (!fits) {
            return OptionalLong.empty();
        }
        Length longest = carpet.goods().maxLength();
        long mostInAPiece =
                longest == null || stair.steps() == 0 ? Limits.PLACED_PIECES : longest.floorDiv(stair.stepLength());
        return OptionalLong.of((stair.steps() + mostInAPiece - 1) / mostInAPiece
                + stair.winders().size());
    }

    private OptionalLong fewestStrips(Collection<FloorRoom> pile, Carpet carpet) {
        return Stream.of(Rotation.values())
                .filter(rotation ->
                        pile.stream().allMatch(room -> room.rotations().contains(rotation)))
                .map(rotation -> pile.stream()
                        .map(room -> RoomFit.of(room, rotation, carpet, request.rules()))
                        .toList())
                .filter(fits -> fits.stream().allMatch(RoomFit::isPlausible))
                .mapToLong(fits -> fits.stream().mapToLong(RoomFit::strips).sum())
                .min();
    }

    /** When the straight steps are cut as finely as they may be. */
    private static Length longestPiece(Stair stair) {
        return stair.stepLength().times((stair.steps() + stair.maxPieces() - 1) / stair.maxPieces());
    }

    private static boolean holds(Carpet carpet, Length length, Length width) {
        return carpet.goods().holds(length, width.plus(carpet.edgeTrim()));
    }

    private Carpet widest() {
        return Collections.max(request.products(), Comparator.comparing(Carpet::usableWidth));
    }

    private static String subject(Value value) {
        return value.name() + (value.named("").isEmpty() ? "" : value.named(", ") + ",");
    }

    private void refuse(Value value, String detail) {
        hasRefused = true;
        value.report(detail);
    }
}
