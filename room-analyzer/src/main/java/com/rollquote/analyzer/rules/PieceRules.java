package com.rollquote.analyzer.rules;

import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.demand.PieceDemand.Alternative;
import com.rollquote.model.demand.PieceDemand.Leeway;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out how each piece may lie on each product, leaving out the turns that only repeat a shape. */
final class PieceRules {
    private record Pile(int number, List<Rotation> rotations) {}

    private final PackingRequest request;
    /** Shapes are dear to work out, and the same on every product. */
    private final IdentityHashMap<Turn, List<Rectangle>> shapes = new IdentityHashMap<>();

    private PieceRules(PackingRequest request) {
        this.request = request;
    }

    static PieceDemand demandOf(PackingRequest request) {
        List<Integer> serving = request.servingProducts();
        List<String> notes = new ArrayList<>();
        notes.add("Pieces are laid edge to edge, at exactly the sizes given.");
        if (request.pieces().stream().anyMatch(piece -> !piece.lastResorts().isEmpty())) {
            notes.set(0, "A box's paper includes the overlap each way, and the box may lie either way on the roll.");
        }
        if (request.bands().stream().anyMatch(band -> band.source().startsWith("fillers/"))) {
            notes.add("Fillers are cut in steps of "
                    + new Tape(request.terms().unit()).exactly(request.terms().resolution()) + ".");
        }
        notes.addAll(Alternatives.notes(request, serving, "Too small for some piece", "the area used"));
        return new PieceDemand(
                serving.stream().map(new PieceRules(request)::alternative).toList(), notes);
    }

    private Alternative alternative(int product) {
        RollGoods goods = request.products().get(product);
        Map<String, List<Turn>> turnsOfMembers = new HashMap<>();
        for (RigidPiece piece : request.pieces()) {
            if (piece.pileGroup() != null) {
                turnsOfMembers
                        .computeIfAbsent(piece.pileGroup(), group -> new ArrayList<>())
                        .addAll(piece.turns());
            }
        }
        Map<String, Pile> piles = new HashMap<>();
        request.pileRotationsOn(goods)
                .forEach((group, rotations) -> piles.put(
                        group,
                        new Pile(piles.size(), distinct(rotations, turnsOfMembers.getOrDefault(group, List.of())))));
        return new Alternative(
                product,
                request.pieces().stream()
                        .map(piece -> leeway(piece.turnsOn(goods), piles.get(piece.pileGroup())))
                        .toList());
    }

    private Leeway leeway(List<Turn> turns, @Nullable Pile pile) {
        if (pile == null) {
            return new Leeway(
                    firstOfEach(IntStream.range(0, turns.size()).boxed(), turn -> shapeOf(turns.get(turn))), null);
        }
        List<Rotation> own = turns.stream().map(Turn::rotation).toList();
        return new Leeway(
                pile.rotations().stream().map(own::indexOf).toList(),
                pile.rotations().size() > 1 ? pile.number() : null);
    }

    /** A rotation of a pile is new only if it changes the shape of some member. */
    private List<Rotation> distinct(Set<Rotation> rotations, List<Turn> turnsOfMembers) {
        return firstOfEach(
                rotations.stream(),
                rotation -> turnsOfMembers.stream()
                        .filter(turn -> turn.rotation() == rotation)
                        .map(this::shapeOf)
                        .toList());
    }

    private List<Rectangle> shapeOf(Turn turn) {
        return shapes.computeIfAbsent(turn, first -> first.outline().rectangles());
    }

    private static <T, K> List<T> firstOfEach(Stream<T> candidates, Function<T, K> key) {
        return List.copyOf(candidates
                .collect(Collectors.toMap(key, first -> first, (first, later) -> first, LinkedHashMap::new))
                .values());
    }
}
