package com.rollquote.model.request;

import com.rollquote.model.geometry.Rotation;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Ready shapes to lay on a roll: carpet pieces, or the paper for presents. The products are alternatives. */
public record PackingRequest(
        Kind kind, Terms terms, List<RollGoods> products, List<RigidPiece> pieces, List<Band> bands)
        implements QuoteRequest {
    public PackingRequest {
        products = List.copyOf(products);
        pieces = List.copyOf(pieces);
        bands = List.copyOf(bands);
    }

    /** The indexes of the products that everything can be cut from. */
    public List<Integer> servingProducts() {
        return IntStream.range(0, products.size())
                .filter(product -> isServedBy(products.get(product)))
                .boxed()
                .toList();
    }

    /** The rotations in which every piece of the pile group fits the goods. */
    public Set<Rotation> rotationsOfPile(String pileGroup, RollGoods goods) {
        Set<Rotation> shared = EnumSet.allOf(Rotation.class);
        pieces.stream()
                .filter(piece -> pileGroup.equals(piece.pileGroup()))
                .forEach(piece -> shared.retainAll(
                        piece.turnsOn(goods).stream().map(Turn::rotation).toList()));
        return shared;
    }

    public List<String> pileGroups() {
        return pieces.stream()
                .map(RigidPiece::pileGroup)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private boolean isServedBy(RollGoods goods) {
        return pieces.stream().noneMatch(piece -> piece.turnsOn(goods).isEmpty())
                && bands.stream().allMatch(band -> band.fits(goods))
                && pileGroups().stream()
                        .noneMatch(group -> rotationsOfPile(group, goods).isEmpty());
    }
}
