package com.rollquote.packing.separation;

import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the search moves: a slot for each piece and for each part that a run may have, the largest first. */
final class Slots {
    final int count;
    final PackingProblem problem;
    /** The sizes of the slots, about 1 on average. */
    final double[] bulk;
    /** What a step along and across the roll is worth, so that an average piece measures about 1 by 1. */
    final double perLength;

    final double perWidth;

    private final int[] cutout;
    private final Stencil[][] stencils;
    private final int[][] kin;

    Slots(PackingProblem problem) {
        this.problem = problem;
        List<Cutout> cutouts = problem.cutouts();
        double[] area = cutouts.stream().mapToDouble(Cutout::bulk).toArray();
        cutout = IntStream.range(0, cutouts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -area[index]))
                .flatMapToInt(index ->
                        IntStream.range(0, cutouts.get(index).maxParts()).map(part -> index))
                .toArray();
        count = cutout.length;
        stencils = IntStream.range(0, count)
                .mapToObj(slot -> stencilsOf(cutoutIn(slot)))
                .toArray(Stencil[][]::new);
        kin = IntStream.range(0, count).mapToObj(this::findKin).toArray(int[][]::new);
        perLength = count
                / Stream.of(stencils)
                        .mapToDouble(forms -> (double) forms[0].length)
                        .sum();
        perWidth = count
                / Stream.of(stencils)
                        .mapToDouble(forms -> (double) forms[0].width)
                        .sum();
        bulk = IntStream.of(cutout)
                .mapToDouble(index -> Math.sqrt(area[index] * perLength * perWidth))
                .toArray();
    }

    int cutoutIndex(int slot) {
        return cutout[slot];
    }

    Cutout cutoutIn(int slot) {
        return problem.cutouts().get(cutout[slot]);
    }

    /** The slots of the same run or pile, this one among them. */
    int[] kinOf(int slot) {
        return kin[slot];
    }

    int mostBoxes(int slot) {
        return Stream.of(stencils[slot])
                .mapToInt(stencil -> stencil.boxes)
                .max()
                .orElseThrow();
    }

    /** How many forms the slot can take without regard to any other; 1 for a pile's piece or a run's part. */
    int freeForms(int slot) {
        return kin[slot].length == 1 ? stencils[slot].length : 1;
    }

    /** A part's stencil is good until the next call for its slot. */
    Stencil stencil(int slot, long form) {
        return cutoutIn(slot) instanceof Run run
                ? stencils[slot][0].stretchedTo(form * run.step())
                : stencils[slot][(int) form];
    }

    private int[] findKin(int slot) {
        return IntStream.range(0, count)
                .filter(other -> cutout[other] == cutout[slot]
                        || (cutoutIn(slot) instanceof Piece piece
                                && !piece.isFree()
                                && cutoutIn(other) instanceof Piece otherPiece
                                && otherPiece.pile() == piece.pile()))
                .toArray();
    }

    private static Stencil[] stencilsOf(Cutout cutout) {
        List<Shape> shapes =
                cutout instanceof Run run ? List.of(run.shape(run.steps() / run.maxParts())) : cutout.wholeShapes();
        return shapes.stream().map(Stencil::new).toArray(Stencil[]::new);
    }
}
