package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Tests rectangles for cuts from edge to edge. Any such cut may come first: it never spoils a later one. */
final class Guillotine {
    private Guillotine() {}

    static boolean parts(List<Rectangle> boxes) {
        if (boxes.size() <= 1) {
            return true;
        }
        for (Axis axis : Axis.values()) {
            List<Rectangle> sorted = new ArrayList<>(boxes);
            sorted.sort(Comparator.comparing(box -> axis.along(box).from()));
            Length reached = axis.along(sorted.get(0)).to();
            for (int next = 1; next < sorted.size(); next++) {
                Span span = axis.along(sorted.get(next));
                if (!reached.exceeds(span.from())) {
                    return parts(sorted.subList(0, next)) && parts(sorted.subList(next, sorted.size()));
                }
                reached = Length.max(reached, span.to());
            }
        }
        return false;
    }
}
