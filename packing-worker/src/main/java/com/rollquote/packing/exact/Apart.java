package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.util.ArrayList;
import java.util.List;

/** The rules that keep parts from overlapping, and those that follow from it. */
public final class Apart {
    /** CP-SAT adds up the areas of a cumulative in 64 bits. */
    private static final double LARGEST_AREA = 1e16;

    private Apart() {}

    /** CP-SAT's own constraint is far the faster, but cannot take areas counted in nanometres. */
    public static void keepApart(BlockModel model) {
        if (coarseness(model) == 1) {
            byGlobalConstraint(model);
        } else {
            byPairs(model);
            widthsFit(model);
        }
    }

    /** For every two blocks, a choice of the side on which one lies of the other. Sides with no room are left out. */
    private static void byPairs(BlockModel model) {
        model.forEachPairOfBlocks((one, other) -> part(model, one, other));
    }

    public static void byGlobalConstraint(BlockModel model) {
        NoOverlap2dConstraint apart = model.cp().addNoOverlap2D();
        model.blocks().forEach(block -> apart.addRectangle(block.along(), block.across()));
    }

    /** The blocks on any line across the roll are together no wider than it. */
    public static void widthsFit(BlockModel model) {
        long coarseness = coarseness(model);
        CumulativeConstraint widths = model.cp().addCumulative(model.width() / coarseness);
        model.blocks()
                .forEach(block -> widths.addDemand(block.along(), block.least().width() / coarseness));
    }

    /** The blocks on any line along the roll are together no longer than it. */
    public static void lengthsFit(BlockModel model) {
        if (coarseness(model) == 1) {
            CumulativeConstraint lengths = model.cp().addCumulative(model.length());
            model.blocks()
                    .forEach(block ->
                            lengths.addDemand(block.across(), block.along().getSizeExpr()));
        }
    }

    private static long coarseness(BlockModel model) {
        return 1 + (long) ((double) model.length() * (double) model.width() / LARGEST_AREA);
    }

    private static void part(BlockModel model, Block one, Block other) {
        CpModel cp = model.cp();
        List<Literal> ways =
                new ArrayList<>(List.of(one.present().not(), other.present().not()));
        if (one.least().length() + other.least().length() <= model.length()) {
            ways.add(before(cp, one.along(), other.along()));
            ways.add(before(cp, other.along(), one.along()));
        }
        if (one.least().width() + other.least().width() <= model.width()) {
            ways.add(before(cp, one.across(), other.across()));
            ways.add(before(cp, other.across(), one.across()));
        }
        cp.addBoolOr(ways);
    }

    private static Literal before(CpModel cp, IntervalVar first, IntervalVar second) {
        Literal holds = cp.newBoolVar("");
        cp.addLessOrEqual(first.getEndExpr(), second.getStartExpr()).onlyEnforceIf(holds);

        return holds;
    }
}
