package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.util.Domain;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;

/** Rules that leave out plans which can always be changed into another that is as short. */
public final class Dominance {
    private Dominance() {}

    /** Only dominating partitions: while a run has a part to spare, none of its parts is long enough to be cut in two. */
    public static void cutRunsFinely(LayoutModel model) {
        model.partsByCutout().forEach(parts -> {
            if (model.cutoutOf(parts.get(0)) instanceof Run run) {
                model.cp()
                        .addLessThan(parts.get(0).form(), 2 * run.minSteps())
                        .onlyEnforceIf(parts.get(parts.size() - 1).present().not());
            }
        });
    }

    /**
     * A rectangle leaves no gap to a side of the roll that is too narrow for any block, since it could slide across. That
     * does not hold for a box of a larger shape.
     */
    public static void forbidNarrowGaps(LayoutModel model) {
        CpModel cp = model.cp();
        long narrowest = model.blocks().stream()
                .mapToLong(block -> block.least().width())
                .min()
                .orElseThrow();
        for (Part part : model.parts()) {
            if (model.cutoutOf(part).wholeShapes().stream().allMatch(Shape::isRectangle)) {
                for (Block block : part.blocks()) {
                    long slack = model.width() - block.least().width();
                    Domain sides = slack < narrowest ? new Domain(0) : Domain.fromValues(new long[] {0, slack});
                    cp.addLinearExpressionInDomain(part.y(), sides.unionWith(new Domain(narrowest, slack - narrowest)))
                            .onlyEnforceIf(block.present());
                }
            }
        }
    }
}
