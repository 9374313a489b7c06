package com.rollquote.cutstock.solver;

/**
 * At most so many rolls may be cut this way, or as any part of it.
 *
 * @param exchangeable whether the demand had the strips for one roll more. Then a cut of smaller strips counts too,
 *     since trading them with other rolls would turn it into this one.
 */
record Cap(Cut cut, long rolls, boolean exchangeable) {
    Cap after(Lot lot) {
        return lot.cut().equals(cut) ? new Cap(cut, Math.max(0, rolls - lot.rolls()), exchangeable) : this;
    }

    /** Whether the other cut is ruled out, or has this one to stand for it in the relaxation. */
    boolean covers(Cut other, Geometry geometry) {
        return other.isPartOf(cut) || (rolls == 0 && exchangeable && geometry.fitsInPlaceOf(other, cut));
    }
}
