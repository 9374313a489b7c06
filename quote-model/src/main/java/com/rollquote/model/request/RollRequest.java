package com.rollquote.model.request;

/** A request for pieces that are laid out on one of several alternative rolls. */
public sealed interface RollRequest extends QuoteRequest permits PackingRequest, FlooringRequest, CoveringRequest {
    /** The roll of the product at this index. */
    RollGoods goods(int product);
}
