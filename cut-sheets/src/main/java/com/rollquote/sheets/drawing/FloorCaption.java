package com.rollquote.sheets.drawing;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.job.Words;
import java.util.List;
import java.util.stream.Collectors;

/** What stands under a floor. */
final class FloorCaption {
    private static final int MOST_SEAM_LINES = 4;

    private FloorCaption() {}

    static String of(Place.Floor floor, List<Integer> unnumbered, Tape tape) {
        Rectangle bounds = floor.outline().bounds();
        return Words.sentences(
                tape.cut(bounds.length(), bounds.width()) + ", "
                        + (floor.pieces().size() == 1
                                ? "no seam."
                                : Words.count(floor.pieces().size(), "piece") + "."),
                seams(floor, bounds, tape),
                symmetry(floor.symmetry()),
                unnumbered.isEmpty()
                        ? ""
                        : unnumbered.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "Too small to label: ", ".")));
    }

    private static String seams(Place.Floor floor, Rectangle bounds, Tape tape) {
        List<String> lines = floor.seams().stream()
                .map(seam -> {
                    Point at = seam.from().minus(bounds.lowCorner());
                    return seam.from().x().equals(seam.to().x())
                            ? tape.nearest(at.x()) + " from the left"
                            : tape.nearest(at.y()) + " from the bottom";
                })
                .distinct()
                .toList();
        if (lines.isEmpty() || lines.size() > MOST_SEAM_LINES) {
            return "";
        }
        return (lines.size() == 1 ? "Seam " : "Seams ") + String.join(", ", lines) + ".";
    }

    private static String symmetry(CoveringPlan.Symmetry symmetry) {
        return switch (symmetry) {
            case BOTH_MIRRORS -> "Symmetric about both dotted lines.";
            case MIRROR_X -> "Symmetric from left to right, about the dotted line.";
            case MIRROR_Y -> "Symmetric from top to bottom, about the dotted line.";
            case HALF_TURN -> "Symmetric: the same after a half turn.";
            case NONE -> "";
        };
    }
}
