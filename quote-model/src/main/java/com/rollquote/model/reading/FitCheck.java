package com.rollquote.model.reading;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Refuses, by name, what cannot be cut from any of a request's products. */
final class FitCheck {
    private final Value root;
    private final PackingRequest request;
    private final Unit unit;
    private boolean hasRefused;

    private FitCheck(Value root, PackingRequest request) {
        this.root = root;
        this.request = request;
        this.unit = request.terms().unit();
    }

    static void run(Value root, PackingRequest request) {
        long placed = request.pieces().stream().mapToLong(RigidPiece::quantity).sum()
                + request.bands().stream().mapToLong(Band::maxPieces).sum();
        if (placed > Limits.PLACED_PIECES) {
            root.report(String.format(
                    Locale.ROOT,
                    "The request comes to %,d pieces, counting each stair and filler in as many as it may be cut into, but the limit is %,d.",
                    placed,
                    Limits.PLACED_PIECES));
        } else if (root.field("products").isSound()) {
            new FitCheck(root, request).check();
        }
    }

    private void check() {
        request.pieces().stream()
                .filter(piece -> valueOf(piece.source()).isSound())
                .forEach(this::checkPiece);
        request.bands().stream()
                .filter(band -> valueOf(band.source()).isSound())
                .forEach(this::checkBand);
        if (!hasRefused && root.isSound()) {
            checkPiles();
        }
        if (!hasRefused && root.isSound() && request.servingProducts().isEmpty()) {
            root.field("products")
                    .report("Each piece fits some product, but none holds them all, and an order is cut from one. "
                            + "Offer a roll that does, or split the job.");
        }
    }

    private void checkPiece(RigidPiece piece) {
        if (request.products().stream().allMatch(goods -> piece.turnsOn(goods).isEmpty())) {
            Rectangle narrowest = Stream.concat(piece.turns().stream(), piece.lastResorts().stream())
                    .map(turn -> turn.outline().bounds())
                    .min(Comparator.comparing(Rectangle::width))
                    .orElseThrow();
            refuseSize(
                    piece.source(),
                    "in any way that it may lie. At its narrowest it",
                    narrowest.length(),
                    narrowest.width());
        }
    }

    private void checkBand(Band band) {
        if (request.products().stream().noneMatch(band::fits)) {
            refuseSize(band.source(), "however it is cut. Its longest piece at best", band.leastReach(), band.width());
        }
    }

    private void checkPiles() {
        Set<String> settled = new HashSet<>();
        request.products()
                .forEach(goods -> request.pileRotationsOn(goods).forEach((group, rotations) -> {
                    if (!rotations.isEmpty()) {
                        settled.add(group);
                    }
                }));
        for (RigidPiece piece : request.pieces()) {
            if (piece.pileGroup() != null && settled.add(piece.pileGroup())) {
                hasRefused = true;
                valueOf(piece.source())
                        .field("pileGroup")
                        .report(
                                "The pieces of the pile group \"" + piece.pileGroup()
                                        + "\" have no rotation that all allow and in which all fit a roll. Allow more rotations, or offer a wider roll.");
            }
        }
    }

    private void refuseSize(String source, String how, Length length, Length width) {
        RollGoods widest = Collections.max(request.products(), Comparator.comparing(RollGoods::rollWidth));
        Length longest = widest.maxLength();
        Value value = valueOf(source);
        hasRefused = true;
        value.report(value.name() + value.named(", ") + (value.named("").isEmpty() ? "" : ",") + " fits no roll " + how
                + " is "
                + unit.describe(length) + " long and " + unit.describe(width) + " wide, but the widest roll is "
                + (longest == null ? "" : unit.describe(longest) + " long and ") + unit.describe(widest.rollWidth())
                + " wide.");
    }

    private Value valueOf(String source) {
        int slash = source.indexOf('/');
        return root.field(source.substring(0, slash)).element(Integer.parseInt(source.substring(slash + 1)));
    }
}
