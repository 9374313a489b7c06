package com.rollquote.analyzer.rules;

import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.demand.PieceDemand.Alternative;
import com.rollquote.model.demand.PieceDemand.Leeway;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Turn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out how each piece may lie on each product, leaving out the turns that only repeat a shape. */
final class PieceRules {
    private PieceRules() {}

    static PieceDemand demandOf(PackingRequest request) {
        List<Integer> serving = request.servingProducts();
        List<String> notes = new ArrayList<>();
        notes.add("Pieces are laid edge to edge, at exactly the sizes given.");
        if (request.pieces().stream().anyMatch(piece -> !piece.lastResorts().isEmpty())) {
            notes.set(0, "A box's paper includes the overlap each way, and the box may lie either way on the roll.");
        }
        if (request.bands().stream().anyMatch(band -> band.source().startsWith("fillers/"))) {
            notes.add("Fillers are cut in steps of "
                    + request.terms().unit().describe(request.terms().resolution()) + ".");
        }
        notes.addAll(Alternatives.notes(request, serving, "Too small for some piece", "the area used"));
        return new PieceDemand(
                serving.stream().map(product -> alternative(request, product)).toList(), notes);
    }

    private static Alternative alternative(PackingRequest request, int product) {
        RollGoods goods = request.products().get(product);
        List<String> groups = request.pileGroups();
        List<List<Rotation>> rotationsByPile = groups.stream()
                .map(group -> distinctRotations(request, group, goods))
                .toList();
        List<Leeway> leeways = new ArrayList<>();
        for (RigidPiece piece : request.pieces()) {
            List<Turn> turns = piece.turnsOn(goods);
            if (piece.pileGroup() == null) {
                leeways.add(new Leeway(
                        firstOfEach(IntStream.range(0, turns.size()).boxed(), turn -> shapeOf(turns.get(turn))), null));
            } else {
                int pile = groups.indexOf(piece.pileGroup());
                List<Rotation> own = turns.stream().map(Turn::rotation).toList();
                List<Integer> shared =
                        rotationsByPile.get(pile).stream().map(own::indexOf).toList();
                leeways.add(new Leeway(shared, shared.size() > 1 ? pile : null));
            }
        }
        return new Alternative(product, leeways);
    }

    /** A rotation of a pile is new only if it changes the shape of some member. */
    private static List<Rotation> distinctRotations(PackingRequest request, String group, RollGoods goods) {
        List<Turn> turnsOfMembers = request.pieces().stream()
                .filter(piece -> group.equals(piece.pileGroup()))
                .flatMap(piece -> piece.turns().stream())
                .toList();
        return firstOfEach(
                request.rotationsOfPile(group, goods).stream(),
                rotation -> turnsOfMembers.stream()
                        .filter(turn -> turn.rotation() == rotation)
                        .map(PieceRules::shapeOf)
                        .toList());
    }

    private static List<Rectangle> shapeOf(Turn turn) {
        return turn.outline().rectangles();
    }

    private static <T, K> List<T> firstOfEach(Stream<T> candidates, Function<T, K> key) {
        return List.copyOf(candidates
                .collect(Collectors.toMap(key, first -> first, (first, later) -> first, LinkedHashMap::new))
                .values());
    }
}
