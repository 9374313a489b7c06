package com.rollquote.sheets.drawing;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Tape;
import com.rollquote.sheets.job.Roll;
import com.rollquote.sheets.job.Stock;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Draws the rolls of a job, each under its title and in as many rows as it takes. */
final class RollDrawing {
    /** Past this many rolls, those that are cut alike are drawn once. */
    private static final int MOST_DRAWN_APART = 40;

    private static final double PILE_WIDTH = 50;

    private final Tape tape;
    private final Column column;

    RollDrawing(Tape tape, Column column) {
        this.tape = tape;
        this.column = column;
    }

    /** Returns how many rolls were drawn whole. */
    long draw(List<Roll> rolls) {
        Map<Stock, List<Roll>> byStock =
                rolls.stream().collect(Collectors.groupingBy(Roll::stock, LinkedHashMap::new, Collectors.toList()));
        long drawn = 0;
        for (List<Roll> ofStock : byStock.values()) {
            RollScale scale = RollScale.of(ofStock, column.width() - 2 * RollRow.MARGIN, tape.unit());
            int next = 0;
            while (next < ofStock.size()) {
                int alike = rolls.size() > MOST_DRAWN_APART ? countAlike(ofStock, next) : 1;
                Roll first = ofStock.get(next);
                next += alike;
                long count = ofStock.get(next - 1).last() - first.first() + 1;
                draw(
                        new Roll(first.stock(), first.first(), count, first.length(), first.begin(), first.cuts()),
                        scale,
                        alike == 1);
                if (column.isFull()) {
                    return drawn;
                }
                drawn += count;
            }
        }
        return drawn;
    }

    private static int countAlike(List<Roll> rolls, int from) {
        Roll first = rolls.get(from);
        int to = from + 1;
        while (first.stock().isNarrow() && to < rolls.size() && first.isCutLike(rolls.get(to))) {
            to++;
        }
        return to - from;
    }

    private void draw(Roll roll, RollScale scale, boolean isNumbered) {
        Length reached = roll.begin();
        for (Span stretch : scale.rows(roll)) {
            if (column.isFull()) {
                return;
            }
            Figure title = stretch.from().equals(roll.begin())
                    ? Figure.stack(
                            titled(roll),
                            note(
                                    isNumbered
                                            ? ""
                                            : "The printed cut list has the strips' numbers for each of these rolls."))
                    : note(continuation(roll, reached, stretch.from()));
            column.add(Figure.stack(
                    title, new RollRow(roll, stretch, scale, tape, isNumbered).figure(column.width()), Figure.gap(7)));
            reached = stretch.to();
        }
    }

    private Figure titled(Roll roll) {
        if (!roll.stock().hasPile()) {
            return Figure.paragraph(roll.title(tape), Type.CAPTION, column.width(), 2);
        }
        Figure pile = new Figure(
                PILE_WIDTH,
                Type.NOTE.height(),
                List.of(Text.at(6, 1, "Pile", Type.NOTE), Trace.arrow(new Spot(28, 8), new Spot(PILE_WIDTH - 2, 8))));
        double left = column.width() - PILE_WIDTH;
        return Figure.paragraph(roll.title(tape), Type.CAPTION, left, 2).with(pile, left, 0);
    }

    private String continuation(Roll roll, Length reached, Length from) {
        return roll.label() + ", continued from " + tape.nearest(from)
                + (from.equals(reached)
                        ? ""
                        : ". The " + tape.nearest(from.minus(reached))
                                + " before that run on unchanged, and are not drawn.");
    }

    private Figure note(String text) {
        return Figure.paragraph(text, Type.NOTE, column.width(), 3);
    }
}
