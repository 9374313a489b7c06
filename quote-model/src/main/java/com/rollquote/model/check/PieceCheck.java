package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.PiecePlan.PlacedPiece;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Turn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Checks that a plan lays exactly the pieces asked for, each in a way that it may lie. */
final class PieceCheck {
    private PieceCheck() {}

    static void verify(PackingRequest request, PiecePlan plan) {
        require(plan.product() >= 0 && plan.product() < request.products().size(), "No such product", plan.product());
        RollGoods goods = request.products().get(plan.product());
        Map<String, List<PlacedPiece>> unclaimed = plan.placements().stream()
                .collect(Collectors.groupingBy(PlacedPiece::source, HashMap::new, Collectors.toList()));
        Map<String, Rotation> piles = new HashMap<>();
        for (RigidPiece piece : request.pieces()) {
            List<PlacedPiece> copies = Objects.requireNonNullElse(unclaimed.remove(piece.source()), List.of());
            require(copies.size() == piece.quantity(), "Not the quantity asked for", piece.source());
            List<Turn> turns = piece.turnsOn(goods);
            for (PlacedPiece placed : copies) {
                Turn taken = new Turn(placed.rotation(), placed.outline().laidAt(Rotation.NONE));
                require(turns.contains(taken), "A piece in a shape or rotation that it may not have", placed);
                String group = piece.pileGroup();
                require(
                        group == null || piles.computeIfAbsent(group, first -> placed.rotation()) == placed.rotation(),
                        "Piles differ",
                        placed);
            }
        }
        request.bands()
                .forEach(band ->
                        checkBand(band, Objects.requireNonNullElse(unclaimed.remove(band.source()), List.of())));
        require(unclaimed.isEmpty(), "Pieces that nobody asked for", unclaimed.keySet());
        LayoutCheck.verify(goods, plan.placements());
    }

    private static void checkBand(Band band, List<PlacedPiece> parts) {
        require(parts.size() <= band.maxPieces(), "Cut into too many pieces", band.source());
        long steps = 0;
        for (PlacedPiece part : parts) {
            long own = part.outline().bounds().length().floorDiv(band.step());
            Outline whole = Outline.rectangle(band.step().times(own), band.width());
            require(
                    part.rotation() == Rotation.NONE
                            && part.outline().laidAt(Rotation.NONE).equals(whole),
                    "Not whole steps of the right width",
                    part);
            require(own >= band.minSteps(), "A piece that is too short", part);
            steps += own;
        }
        require(steps == band.steps(), "Pieces that do not add up", band.source());
    }
}
