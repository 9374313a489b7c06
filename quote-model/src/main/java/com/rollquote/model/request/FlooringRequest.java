package com.rollquote.model.request;

import java.util.List;

/** Measured rooms and stairs, to be laid from one of the products. */
public record FlooringRequest(
        Terms terms, List<Carpet> products, List<FloorRoom> rooms, List<Stair> stairs, LayingRules rules)
        implements RollRequest {
    public FlooringRequest {
        products = List.copyOf(products);
        rooms = List.copyOf(rooms);
        stairs = List.copyOf(stairs);
    }

    @Override
    public Kind kind() {
        return Kind.FLOORING;
    }

    @Override
    public RollGoods goods(int product) {
        return products.get(product).goods();
    }
}
