package com.rollquote.packing.exact;

/** The rules that the prover uses. */
public enum StandardRule implements Rule {
    NO_OVERLAP,

    LENGTHS_FIT,
    ORDER_OF_EQUALS,
    HALF_TURN,
    DOMINATING_PARTITIONS,
    FORBIDDEN_GAPS;

    @Override
    public void addTo(LayoutModel model) {
        switch (this) {
            case NO_OVERLAP -> Apart.keepApart(model);

            case LENGTHS_FIT -> Apart.lengthsFit(model);
            case ORDER_OF_EQUALS -> Symmetry.orderEquals(model);
            case HALF_TURN -> Symmetry.holdOneToItsHalf(model);
            case DOMINATING_PARTITIONS -> Dominance.cutRunsFinely(model);
            case FORBIDDEN_GAPS -> Dominance.forbidNarrowGaps(model);
        }
    }

    @Override
    public boolean holdsOnSeveralRolls() {
        return this != HALF_TURN;
    }
}
