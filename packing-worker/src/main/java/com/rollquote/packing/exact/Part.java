package com.rollquote.packing.exact;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.List;

/**
 * The variables of a piece, or of one part that a run may have.
 *
 * @param length that of its bounding box, as is {@code width}
 */
public record Part(
        int cutout,
        Literal present,
        LinearArgument form,
        IntVar x,
        IntVar y,
        LinearArgument length,
        LinearArgument width,
        List<Block> blocks) {
    public Part {
        blocks = List.copyOf(blocks);
    }

    public LinearExpr end() {
        return LinearExpr.newBuilder().add(x).add(length).build();
    }
}
