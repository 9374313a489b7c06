package com.rollquote.model.request;

import com.rollquote.model.geometry.Rotation;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Ready shapes to lay on a roll: carpet pieces, or the paper for presents. The products are alternatives. */
public record PackingRequest(
        Kind kind, Terms terms, List<RollGoods> products, List<RigidPiece> pieces, List<Band> bands)
        implements RollRequest {
    public PackingRequest {
        products = List.copyOf(products);
        pieces = List.copyOf(pieces);
        bands = List.copyOf(bands);
    }

    @Override
    public RollGoods goods(int product) {
        return products.get(product);
    }

    /** The indexes of the products that everything can be cut from. */
    public List<Integer> servingProducts() {
        return IntStream.range(0, products.size())
                .filter(product -> isServedBy(products.get(product)))
                .boxed()
                .toList();
    }

    /** For each pile group, the rotations in which all its pieces fit the goods. */
    public Map<String, Set<Rotation>> pileRotationsOn(RollGoods goods) {
        Map<String, Set<Rotation>> shared = new LinkedHashMap<>();
        for (RigidPiece piece : pieces) {
            if (piece.pileGroup() != null) {
                shared.computeIfAbsent(piece.pileGroup(), group -> EnumSet.allOf(Rotation.class))
                        .retainAll(piece.turnsOn(goods).stream()
                                .map(Turn::rotation)
                                .toList());
            }
        }
        return shared;
    }

    private boolean isServedBy(RollGoods goods) {
        return pieces.stream().noneMatch(piece -> piece.turnsOn(goods).isEmpty())
                && bands.stream().allMatch(band -> band.fits(goods))
                && pileRotationsOn(goods).values().stream().noneMatch(Set::isEmpty);
    }
}
