package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.LayingRules;
import com.rollquote.model.request.Stair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks one way of laying a house: every room and stair, and how their pieces lie on the rolls. */
final class LayingCheck {

    private final FlooringRequest request;
    private final FloorPlan.Laying laying;
    private final Carpet carpet;
    private final PatternCheck pattern;
    private final Set<LaidRoom> soundRooms;
    private final Map<String, List<LaidPiece>> unclaimed;
    private final Map<Integer, List<FloorPlan.Seam>> unclaimedSeams;

    /** Takes the rooms found sound so far on the laying's product, and adds to them: options mostly lay a room alike. */
    LayingCheck(FlooringRequest request, FloorPlan.Laying laying, Set<LaidRoom> soundRooms) {
        require(
                laying.product() >= 0 && laying.product() < request.products().size(),
                "No such product",
                laying.product());
        this.request = request;
        this.laying = laying;
        this.soundRooms = soundRooms;
        carpet = request.products().get(laying.product());
        pattern = new PatternCheck(carpet);
        unclaimed = laying.placements().stream()
                .collect(Collectors.groupingBy(LaidPiece::source, HashMap::new, Collectors.toList()));
        unclaimedSeams = laying.seams().stream()
                .collect(Collectors.groupingBy(FloorPlan.Seam::room, HashMap::new, Collectors.toList()));
    }

    void verify() {
        Map<Object, List<LaidRoom>> piles = new HashMap<>();
        for (int index = 0; index < request.rooms().size(); index++) {
            LaidRoom laid = checkRoom(index);
            String group = laid.room().pileGroup();
            piles.computeIfAbsent(group == null ? index : group, first -> new ArrayList<>())
                    .add(laid);
        }
        piles.forEach(this::checkPile);
        IntStream.range(0, request.stairs().size()).forEach(this::checkStair);
        require(unclaimed.isEmpty(), "Pieces that nobody asked for", unclaimed.keySet());
        require(unclaimedSeams.isEmpty(), "Seams in no room", unclaimedSeams.keySet());
        pattern.checkLeadIns(laying.placements());
        LayoutCheck.verify(carpet.goods(), laying.cutting().placements());
    }

    private LaidRoom checkRoom(int index) {
        String source = "rooms/" + index;
        FloorRoom room = request.rooms().get(index);
        List<LaidPiece> pieces = claim(source);
        CoverCheck.verify(
                room.outline(),
                pieces,
                carpet.goods().rollWidth(),
                carpet.selvedge(),
                request.rules().allowance());
        Rotation rotation = pieces.get(0).rotation();
        require(room.rotations().contains(rotation), "A rotation that is not allowed", source);
        require(pieces.stream().allMatch(piece -> piece.rotation() == rotation), "Piles differ", source);
        pattern.match(pieces, CoverCheck::shiftOf);
        LaidRoom laid = LaidRoom.of(room, pieces, Objects.requireNonNullElse(unclaimedSeams.remove(index), List.of()));
        if ((pieces.size() > 1 || laid.seamCount() > 0) && soundRooms.add(laid)) {
            SeamCheck.verify(laid);
            new StripCheck(laid, carpet, request.rules()).verify(source);
        }
        return laid;
    }

    /** Takes the rooms of a pile group, or one room that is in none. */
    private void checkPile(Object name, List<LaidRoom> pile) {
        require(pile.stream().allMatch(laid -> laid.rotation() == pile.get(0).rotation()), "Piles differ", name);
        if (request.rules().seamPolicy() == LayingRules.SeamPolicy.FEWEST
                && pile.stream().anyMatch(laid -> laid.seamCount() > 0)) {
            for (Rotation rotation : Rotation.values()) {
                require(
                        !pile.stream().allMatch(laid -> needsNoSeam(laid.room(), rotation)),
                        "Seams where another rotation needs none",
                        name);
            }
        }
    }

    private boolean needsNoSeam(FloorRoom room, Rotation rotation) {
        Rectangle bounds = room.outline().turnedBy(rotation).bounds();
        return room.rotations().contains(rotation)
                && carpet.goods()
                        .holds(
                                bounds.length().plus(request.rules().margin().times(2)),
                                bounds.width().plus(carpet.edgeTrim()));
    }

    private void checkStair(int index) {
        String source = "stairs/" + index;
        Stair stair = request.stairs().get(index);
        List<LaidPiece> pieces = claim(source);
        StairCheck.verify(source, stair, pieces, carpet, request.rules().allowance());
        pattern.match(
                pieces.stream().filter(piece -> piece.winder() == null).toList(),
                piece -> piece.outline()
                        .bounds()
                        .lowCorner()
                        .minus(new Point(
                                stair.stepLength().times(Objects.requireNonNull(piece.firstStep())), Length.ZERO)));
    }

    private List<LaidPiece> claim(String source) {
        List<LaidPiece> pieces = Objects.requireNonNullElse(unclaimed.remove(source), List.of());
        require(!pieces.isEmpty(), "Nothing is cut for it", source);
        return pieces;
    }
}
