package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Looks for the fewest pieces that cover the floor from a sheet of one length, breadth first within a beam. */
final class TreeSearch {
    /** Between shapes of many corners, only a sample of the overlays is tried. */
    private static final int MOST_OVERLAYS = 256;

    private final CoveringProblem problem;
    private final int width;
    private final Estimate estimate;
    private final SplittableRandom random;
    private final StopSignal stop;
    private boolean isExhaustive = true;
    private int limit;
    private @Nullable List<Lay> best;

    TreeSearch(CoveringProblem problem, int width, Estimate estimate, SplittableRandom random, StopSignal stop) {
        this.problem = problem;
        this.width = width;
        this.estimate = estimate;
        this.random = random;
        this.stop = stop;
    }

    /** Whether no search so far has left out a node. */
    boolean isExhaustive() {
        return isExhaustive;
    }

    Optional<List<Lay>> cover(Length length, int mostPieces) {
        limit = mostPieces;
        best = null;
        for (List<Rotation> rotations : problem.ways()) {
            List<Node> level = List.of(Node.root(problem, length));
            while (!level.isEmpty()) {
                Beam next = new Beam(width);
                for (Node node : level) {
                    if (isPromising(node) && goesOn()) {
                        finishWithBands(node, rotations);
                        branch(node, rotations, next);
                    }
                }
                isExhaustive &= !next.hasDropped();
                level = next.bestFirst();
            }
        }
        return Optional.ofNullable(best);
    }

    private void finishWithBands(Node node, List<Rotation> rotations) {
        if (node.floor().size() > 1 || !node.floor().get(0).isRectangle()) {
            return;
        }
        // The half turns of a rectangle add nothing.
        for (Rotation rotation : rotations.subList(0, Math.min(2, rotations.size()))) {
            Rectangle floor = node.floor().get(0).region.turnedBy(rotation).bounds();
            for (Patch patch : node.material()) {
                for (Rectangle sheet : patch.boxes) {
                    for (Axis axis : Axis.values()) {
                        new Bands(problem, floor, rotation, sheet, axis)
                                .within(limit - node.lays().size())
                                .ifPresent(lays -> accept(node.with(lays)));
                    }
                }
            }
        }
    }

    private void branch(Node node, List<Rotation> rotations, Beam next) {
        List<Overlay> overlays = Overlay.all(node, rotations);
        isExhaustive &= overlays.size() <= MOST_OVERLAYS;
        for (Overlay overlay : overlays) {
            if (random.nextInt(overlays.size()) >= MOST_OVERLAYS || !goesOn()) {
                continue;
            }
            for (Lay lay : overlay.pieces(problem)) {
                Node child = node.after(lay, overlay.bare(), overlay.source());
                if (child.floor().isEmpty()) {
                    accept(child.lays());
                } else if (!child.material().isEmpty() && isPromising(child)) {
                    next.offer(
                            child,
                            estimate.of(child, rotations),
                            child.shapeHash(!problem.directional()),
                            kept -> problem.allows(kept.lays()));
                }
            }
        }
    }

    private void accept(List<Lay> lays) {
        if (lays.size() <= limit && problem.allows(lays)) {
            best = lays;
            limit = lays.size() - 1;
        }
    }

    private boolean isPromising(Node node) {
        return node.leastPieces(problem.goods().rollWidth()) <= limit;
    }

    private boolean goesOn() {
        boolean isStopped = stop.isRaised();
        isExhaustive &= !isStopped;
        return !isStopped;
    }
}
