package com.rollquote.model.request;

import com.rollquote.model.length.Length;

/**
 * Carpet or sheet vinyl.
 *
 * @param edgeTrim the width that cannot be laid, half at each edge
 * @param repeatLength zero if there is no pattern to match along the roll
 * @param repeatWidth zero if there is none to match across it
 */
public record Carpet(RollGoods goods, Length edgeTrim, Length repeatLength, Length repeatWidth) implements Product {
    @Override
    public Listing listing() {
        return goods.listing();
    }

    /** The most floor that one strip covers. */
    public Length usableWidth() {
        return goods.rollWidth().minus(edgeTrim);
    }

    /** What is lost at each edge. */
    public Length selvedge() {
        return edgeTrim.dividedBy(2);
    }
}
