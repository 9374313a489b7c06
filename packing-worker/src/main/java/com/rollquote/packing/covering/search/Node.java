package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import java.util.ArrayList;
import java.util.List;

/** A state of the search: the floor that is still bare, the material that is left, and the pieces laid so far. */
record Node(List<Patch> floor, List<Patch> material, List<Lay> lays) {
    static Node root(CoveringProblem problem, Length length) {
        Region sheet = Region.inside(Outline.rectangle(length, problem.goods().rollWidth()));
        return new Node(List.of(new Patch(Region.inside(problem.room()))), List.of(new Patch(sheet)), List.of());
    }

    /** With a piece cut from one patch of the material and laid on one of the floor. */
    Node after(Lay lay, Patch bare, Patch source) {
        return new Node(without(floor, bare, lay.covers()), without(material, source, lay.cut()), with(List.of(lay)));
    }

    List<Lay> with(List<Lay> more) {
        List<Lay> all = new ArrayList<>(lays);
        all.addAll(more);
        return all;
    }

    /** No piece spans two patches, is wider than the roll, or is longer than its patch. */
    int leastPieces(Length rollWidth) {
        double pieces = lays.size();
        for (Patch patch : floor) {
            double side = (double)
                    Length.max(patch.bounds.length(), patch.bounds.width()).nanometres();
            pieces += Math.max(1, Math.ceil(patch.area / side / (double) rollWidth.nanometres() - 1e-9));
        }
        return (int) pieces;
    }

    /** Equal for nodes that have the same shapes left. */
    long shapeHash(boolean mayTurn) {
        long hash = 0;
        for (Patch patch : floor) {
            hash += patch.shapeHash(mayTurn);
        }
        hash *= 31;
        for (Patch patch : material) {
            hash += patch.shapeHash(mayTurn);
        }
        return hash;
    }

    private static List<Patch> without(List<Patch> patches, Patch touched, Region taken) {
        List<Patch> left = new ArrayList<>(patches);
        left.remove(touched);
        touched.region.minus(taken).parts().forEach(part -> left.add(new Patch(part)));
        return left;
    }
}
