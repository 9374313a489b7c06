package com.rollquote.sheets.pdf;

import com.rollquote.model.length.Tape;
import com.rollquote.sheets.drawing.Section;
import com.rollquote.sheets.job.Cut;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Roll;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.scene.Type;
import java.util.List;
import java.util.function.BiFunction;

/** The cut list, roll by roll, with a box to tick for each line. Every page repeats its head, and names its roll. */
final class CutTable {
    private static final int MOST_LINES = 25_000;
    private static final double NUMBER_END = 62;
    private static final double GAP = 20;
    private static final double TICK_BOX = 11;

    private final Job job;
    private final Tape tape;
    private final Pages pages;
    private final double startLeft;
    private final double nameLeft;
    private final Figure head;

    CutTable(Job job, Pages pages) {
        this.job = job;
        this.pages = pages;
        tape = job.tape();
        boolean isNarrow =
                job.work().rolls().stream().allMatch(roll -> roll.stock().isNarrow());
        String sizeHead = isNarrow ? "Length" : "Length × width";
        String startHead = isNarrow ? "Start" : "Start along, across";
        startLeft = NUMBER_END + GAP + widest(sizeHead, Type.NUMBER, (roll, cut) -> cut.size(roll.stock(), tape)) + GAP;
        nameLeft = startLeft + widest(startHead, Type.BODY, this::start) + GAP;
        head = Figure.stack(
                new Figure(
                        Pages.WIDTH,
                        Type.NOTE.height(),
                        List.of(
                                Text.endingAt(NUMBER_END, 0, "No.", Type.NOTE),
                                        Text.at(NUMBER_END + GAP, 0, sizeHead, Type.NOTE),
                                Text.at(startLeft, 0, startHead, Type.NOTE), Text.at(nameLeft, 0, "For", Type.NOTE))),
                Figure.gap(4));
    }

    void write() {
        Figure lead = Figure.stack(Section.heading("Cut list", Pages.WIDTH), head);
        int written = 0;
        for (Roll roll : job.work().rolls()) {
            for (int index = 0; index < roll.cuts().size(); index++) {
                if (written++ == MOST_LINES) {
                    pages.add(Figure.paragraph(
                            "The list stops here, after " + Words.count(MOST_LINES, "line")
                                    + ". The CSV file has every cut.",
                            Type.WARNING,
                            Pages.WIDTH,
                            2));
                    return;
                }
                Figure line = line(roll, roll.cuts().get(index));
                Figure entry = index == 0 ? Figure.stack(lead, band(roll.title(tape)), line) : line;
                if (!pages.hasRoomFor(entry) && written > 1) {
                    pages.endPage();
                    entry = Figure.stack(
                            Section.heading("Cut list, continued", Pages.WIDTH),
                            head,
                            band(
                                    index == 0
                                            ? roll.title(tape)
                                            : Words.joined(
                                                    roll.label() + ", continued",
                                                    roll.stock().name())),
                            line);
                }
                pages.add(entry);
                lead = Figure.EMPTY;
            }
        }
    }

    private double widest(String head, Type type, BiFunction<Roll, Cut, String> cell) {
        return job.work().rolls().stream()
                .flatMap(roll -> roll.cuts().stream().map(cut -> cell.apply(roll, cut)))
                .limit(MOST_LINES)
                .mapToDouble(type::widthOf)
                .reduce(Type.NOTE.widthOf(head), Math::max);
    }

    private String start(Roll roll, Cut cut) {
        return tape.nearest(cut.along().from())
                + (roll.stock().isNarrow()
                        ? ""
                        : ", " + tape.nearest(cut.across().from()));
    }

    private static Figure band(String title) {
        Box band = new Box(0, 0, Pages.WIDTH, 18);
        return new Figure(
                Pages.WIDTH,
                band.bottom() + 3,
                List.of(
                        Trace.shape(band.corners(), Ink.PALE_TEAL, null),
                        Text.at(4, 2, Lettering.shortened(title, Type.NUMBER, Pages.WIDTH - 8), Type.NUMBER)));
    }

    private Figure line(Roll roll, Cut cut) {
        double width = Pages.WIDTH - nameLeft;
        Figure cells = new Figure(
                Pages.WIDTH,
                Type.BODY.height(),
                List.of(
                        Trace.shape(new Box(4, 1.5, 4 + TICK_BOX, 1.5 + TICK_BOX).corners(), Ink.WHITE, Pen.ARROW),
                        Text.endingAt(NUMBER_END, 0, Integer.toString(cut.number()), Type.NUMBER),
                        Text.at(NUMBER_END + GAP, 0, cut.size(roll.stock(), tape), Type.NUMBER),
                        Text.at(startLeft, 0, start(roll, cut), Type.BODY)));
        Figure name = Figure.paragraph(cut.name(), Type.BODY, width, 6);
        double remarkLeft = Type.BODY.widthOf(cut.name()) + 10;
        Figure remark = Figure.paragraph(cut.remark(), Type.NOTE, width, 48);
        Figure purpose = remarkLeft + Type.NOTE.widthOf(cut.remark()) < width
                ? name.with(Figure.paragraph(cut.remark(), Type.NOTE, width - remarkLeft, 1), remarkLeft, 1)
                : Figure.stack(name, remark);
        return Figure.stack(cells.with(purpose, nameLeft, 0), Figure.rule(Pen.HAIR, Pages.WIDTH, 0.5), Figure.gap(2));
    }
}
