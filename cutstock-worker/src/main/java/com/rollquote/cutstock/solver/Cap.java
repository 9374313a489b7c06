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
        if (other.strips() > cut.strips()) {
            return false;
        }
        return other.isPartOf(cut) || (rolls == 0 && exchangeable && hasRoomFor(other, geometry));
    }

    /** Gives each of the other's strips, from the longest down, the place of one of this cut's. */
    private boolean hasRoomFor(Cut other, Geometry geometry) {
        if (geometry.length(other.kind(0)) > geometry.length(cut.kind(0))) {
            return false;
        }
        long[] taken = new long[cut.size()];
        for (int i = 0; i < other.size(); i++) {
            long homeless = other.count(i);
            for (int place = cut.size() - 1; place >= 0 && homeless > 0; place--) {
                if (geometry.fitsInPlaceOf(other.kind(i), cut.kind(place))) {
                    long moved = Math.min(homeless, cut.count(place) - taken[place]);
                    taken[place] += moved;
                    homeless -= moved;
                }
            }
            if (homeless > 0) {
                return false;
            }
        }
        return true;
    }
}
