package com.rollquote.model.request;

/**
 * Sheet goods that are laid edge to edge.
 *
 * @param directional whether all pieces must lie the same way
 */
public record CoveringProduct(RollGoods goods, boolean directional) implements Product {
    @Override
    public Listing listing() {
        return goods.listing();
    }
}
