package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Span;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Guesses how many pieces a node still needs.
 *
 * @param perStep what each step in the bare floor's outline counts for
 * @param perOffcut what each further box of material counts for
 * @param forTightness what it counts for if no material is to spare
 */
record Estimate(double perStep, double perOffcut, double forTightness) {
    static final Estimate USUAL = new Estimate(0.5, 0.2, 2);

    /** Other weights lead the search elsewhere. */
    static Estimate drawn(SplittableRandom random) {
        return new Estimate(random.nextDouble(0.1, 1), random.nextDouble(0, 0.6), random.nextDouble(0, 5));
    }

    double of(Node node, List<Rotation> rotations) {
        double pieces = 0;
        double bare = 0;
        for (Patch patch : node.floor()) {
            pieces += 1 + perStep * (patch.boxes.size() - 1);
            bare += patch.area;
            for (Rectangle box : patch.boxes) {
                pieces += Math.sqrt(1 / largestShare(box, node.material(), rotations)) * 2 - 2;
            }
        }
        double left = 0;
        for (Patch patch : node.material()) {
            pieces += perOffcut * patch.boxes.size();
            left += patch.area;
        }
        return pieces + forTightness * bare / left;
    }

    /** The most of a box that one box of the material covers. */
    private static double largestShare(Rectangle bare, List<Patch> material, List<Rotation> rotations) {
        boolean straight = rotations.contains(Rotation.NONE);
        boolean turned = rotations.contains(Rotation.QUARTER);
        double largest = 0;
        for (Patch patch : material) {
            for (Rectangle box : patch.boxes) {
                if (straight) {
                    largest = Math.max(largest, share(bare.x(), box.x()) * share(bare.y(), box.y()));
                }
                if (turned) {
                    largest = Math.max(largest, share(bare.x(), box.y()) * share(bare.y(), box.x()));
                }
            }
        }
        return largest;
    }

    private static double share(Span bare, Span material) {
        return Math.min(
                1,
                (double) material.length().nanometres() / (double) bare.length().nanometres());
    }
}
