package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;
import com.rollquote.model.length.Length;

/**
 * How a request's floors are laid.
 *
 * @param allowance how much longer and wider than its floor a piece is cut
 * @param maxCrossSeams the most joins across a fill strip in one room
 */
public record LayingRules(
        Length allowance, SeamPolicy seamPolicy, int maxCrossSeams, Length minPieceWidth, Length minPieceLength) {
    /** Whether a room that can do without seams may have them, to save material. */
    public enum SeamPolicy implements WireNamed {
        FEWEST,
        CHEAPEST
    }

    /** The allowance on one side. Rounded up, so that no piece is short. */
    public Length margin() {
        return allowance.minus(allowance.dividedBy(2));
    }
}
