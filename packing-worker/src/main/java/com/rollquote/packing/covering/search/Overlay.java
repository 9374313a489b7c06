package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.RollGoods;
import com.rollquote.packing.covering.search.Patch.Anchor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A patch of material laid corner on corner over a patch of floor.
 *
 * @param turned the bare patch as it lies on the roll, before it is moved
 * @param corner of the material
 */
record Overlay(Patch bare, Rotation rotation, Patch turned, Patch source, Anchor corner, Point shift) {
    /** Every way to do so, without those that a rectangle's own symmetry repeats. */
    static List<Overlay> all(Node node, List<Rotation> rotations) {
        List<Overlay> overlays = new ArrayList<>();
        for (Patch bare : node.floor()) {
            for (Rotation rotation : rotations) {
                // Of two rotations a half turn apart, a rectangle needs only one.
                boolean isUpsideDown =
                        rotations.size() > 1 && (rotation == Rotation.HALF || rotation == Rotation.QUARTER);
                if (isUpsideDown && bare.isRectangle()) {
                    continue;
                }
                Patch turned = rotation == Rotation.NONE ? bare : new Patch(bare.region.turnedBy(rotation));
                for (Patch source : node.material()) {
                    if (!isUpsideDown || !source.isRectangle()) {
                        add(overlays, bare, rotation, turned, source);
                    }
                }
            }
        }
        return overlays;
    }

    private static void add(List<Overlay> overlays, Patch bare, Rotation rotation, Patch turned, Patch source) {
        for (Anchor corner : source.anchors()) {
            for (Anchor start : turned.anchors()) {
                if (corner.facesLike(start)) {
                    overlays.add(new Overlay(
                            bare, rotation, turned, source, corner, corner.at().minus(start.at())));
                    if (bare.isRectangle() && source.isRectangle()) {
                        return;
                    }
                }
            }
        }
    }

    /** The largest piece that the two have in common; if only rectangles may be cut, the largest along and across. */
    List<Lay> pieces(CoveringProblem problem) {
        Region common = withinOneRoll(source.region.intersection(turned.region.movedBy(shift)), problem.goods());
        return common.parts().stream()
                .max(Comparator.comparingDouble(part -> Patch.areaOf(part.rectangles())))
                .map(part -> problem.guillotineOnly() ? largestRectangles(part) : List.of(part))
                .orElse(List.of())
                .stream()
                .filter(Overlay::hasSimpleOutline)
                .map(cut -> new Lay(rotation, cut, shift))
                .toList();
    }

    private Region withinOneRoll(Region common, RollGoods goods) {
        Length longest = goods.maxLength();
        if (longest == null || common.isEmpty()) {
            return common;
        }
        Rectangle bounds = common.bounds();
        Length from = corner.towardX() > 0 ? bounds.x().from() : bounds.x().to().minus(longest);
        return common.within(new Rectangle(Span.starting(from, longest), bounds.y()));
    }

    private static List<Region> largestRectangles(Region part) {
        if (part.rectangles().size() == 1) {
            return List.of(part);
        }
        return Stream.of(Rotation.NONE, Rotation.QUARTER)
                .map(turn -> {
                    Rectangle largest = Collections.max(
                            part.turnedBy(turn).rectangles(),
                            Comparator.comparingDouble(box -> Patch.areaOf(List.of(box))));
                    return Region.of(List.of(largest)).turnedBy(turn.reversed());
                })
                .distinct()
                .toList();
    }

    /** Boxes that touch in a ring enclose a hole. */
    private static boolean hasSimpleOutline(Region piece) {
        List<Rectangle> boxes = piece.rectangles();
        int contacts = 0;
        for (int one = 0; one < boxes.size(); one++) {
            for (int other = 0; other < one; other++) {
                contacts += boxes.get(one).touches(boxes.get(other)) ? 1 : 0;
            }
        }
        return contacts < boxes.size();
    }
}
