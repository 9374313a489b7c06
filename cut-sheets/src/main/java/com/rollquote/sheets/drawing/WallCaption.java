package com.rollquote.sheets.drawing;

import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.Wall;
import com.rollquote.sheets.job.Place;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What stands under a wall: its name and size, and all that its drawing cannot show. */
record WallCaption(Place.PaperedWall papered, Span part, List<Place.Strip> strips, Tape tape) {
    private static final int MOST_LINES = 9;

    Figure figure(List<Place.Strip> unnumbered, double width) {
        Wall wall = papered.placed().wall();
        boolean isFirst = part.from().isZero();
        String size = tape.cut(wall.width(), wall.heightLeft())
                + (wall.isSloped() ? ", sloping to " + tape.cut(wall.heightRight()) : "");
        String shown = part.length().equals(wall.width())
                ? ""
                : "shown from " + tape.nearest(part.from()) + " to " + tape.nearest(part.to());
        String remarks = Words.sentences(
                isFirst ? unmeasured() : "",
                listed(
                        "Part on site, wherever the opening is: ",
                        strips.stream()
                                .filter(strip -> strip.hung().place().saved().isPositive())
                                .toList()),
                listed(
                        "Round the corner: ",
                        strips.stream()
                                .filter(strip -> !papered.placed()
                                        .along()
                                        .contains(strip.hung().place().across()))
                                .toList()),
                listed("Too small to label: ", unnumbered));
        return Figure.stack(
                Figure.paragraph(papered.name() + (isFirst ? "" : ", continued"), Type.CAPTION, width, 2),
                Figure.paragraph(Words.joined(size, shown, papered.paperName()), Type.SIZE, width, 3),
                Figure.paragraph(remarks, Type.NOTE, width, MOST_LINES));
    }

    private String unmeasured() {
        List<Opening> openings = papered.placed().wall().openings();
        String listed = IntStream.range(0, openings.size())
                .filter(index -> openings.get(index) instanceof Opening.Unplaced)
                .mapToObj(index -> papered.openingNames().get(index) + " "
                        + tape.cut(
                                openings.get(index).width(), openings.get(index).height()))
                .collect(Collectors.joining("; "));
        return listed.isEmpty() ? "" : "Position not measured: " + listed + ".";
    }

    private static String listed(String lead, List<Place.Strip> strips) {
        return strips.isEmpty()
                ? ""
                : strips.stream()
                        .map(strip -> Integer.toString(strip.number()))
                        .collect(Collectors.joining(", ", lead + (strips.size() == 1 ? "strip " : "strips "), "."));
    }
}
