package com.rollquote.cutstock.solver;

import com.rollquote.cutstock.solver.lp.CoveringProgram;
import com.rollquote.cutstock.solver.lp.GradientProgram;
import com.rollquote.cutstock.solver.lp.SimplexProgram;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the master for a node. The simplex is exact but its time grows with the cube of the rows; gradient steps get
 * close quickly at any size, which is enough for a bound and a dive.
 */
final class Masters {
    private static final int SIMPLEX_ROWS = 200;

    /** With many strips of each kind, close is not close enough to tell one roll from the next. */
    private static final int SIMPLEX_ROWS_IN_BULK = 400;

    private static final int STRIPS_OF_A_KIND_IN_BULK = 100;

    /** Taking over from gradient steps, the simplex starts cold. */
    private static final int SIMPLEX_ROWS_AFTER_GRADIENT = 100;

    private final Geometry geometry;
    private final Demand whole;
    private final long seed;
    private final Watch watch;
    private final int simplexRows;
    private final Map<Boolean, Master> byExactness = new HashMap<>();
    private @Nullable Master last;

    Masters(Geometry geometry, Demand whole, long seed, Watch watch) {
        this.geometry = geometry;
        this.whole = whole;
        this.seed = seed;
        this.watch = watch;
        boolean inBulk = Arrays.stream(whole.most()).sum() >= (long) STRIPS_OF_A_KIND_IN_BULK * geometry.kinds();
        int most = inBulk ? SIMPLEX_ROWS_IN_BULK : SIMPLEX_ROWS;
        simplexRows = geometry.kinds() <= most || inBulk ? most : SIMPLEX_ROWS_AFTER_GRADIENT;
    }

    /** With enough patience it always is. */
    boolean isExactFor(long[] supply, double patience) {
        return Arrays.stream(supply).filter(strips -> strips > 0).count() <= simplexRows * Math.sqrt(patience);
    }

    /** A master for this node, which also has the cuts that the other one last used. */
    Master at(Demand demand, long[] supply, List<Cap> caps, boolean exact) {
        Master master = byExactness.computeIfAbsent(exact, this::create);
        master.restrict(demand, supply, caps);
        if (last != null && last != master) {
            master.offer(last.shares().stream().map(Relaxation.Share::cut).toList(), supply);
        }
        last = master;
        return master;
    }

    private Master create(boolean exact) {
        int rows = geometry.kinds() + whole.choices().size();
        CoveringProgram program =
                exact ? new SimplexProgram(rows, seed, watch::spend) : new GradientProgram(rows, watch::spend);
        return new Master(program, geometry, whole);
    }
}
