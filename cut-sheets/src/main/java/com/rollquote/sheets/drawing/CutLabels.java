package com.rollquote.sheets.drawing;

import com.rollquote.model.length.Tape;
import com.rollquote.sheets.job.Cut;
import com.rollquote.sheets.job.Stock;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Sketch;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labels the cuts in a row of a roll with as much as each has room for, and puts into words what is left over. */
final class CutLabels {
    private static final double PADDING = 1;
    private static final double LEAST_NAME_WIDTH = 56;
    private static final int MOST_IN_WORDS = 14;

    private record Pending(Cut cut, Spot middle, boolean isNumbered) {}

    private record Line(String words, Type type) {}

    private final Sketch sketch;
    private final Stock stock;
    private final Tape tape;
    private final boolean showsNumbers;
    private final List<Pending> pending = new ArrayList<>();

    CutLabels(Sketch sketch, Stock stock, Tape tape, boolean showsNumbers) {
        this.sketch = sketch;
        this.stock = stock;
        this.tape = tape;
        this.showsNumbers = showsNumbers;
    }

    /**
     * Labels a cut in the first of its parts, which is the roomiest.
     *
     * @param insists whether to keep it for {@link #callOutTheRest} if there is too little room
     */
    void write(Cut cut, List<Box> parts, boolean insists) {
        if (parts.isEmpty()) {
            return;
        }
        Box room = parts.get(0).grownBy(-PADDING);
        Line number = new Line(showsNumbers ? Integer.toString(cut.number()) : "", Type.NUMBER);
        Line size = new Line(cut.size(stock, tape), Type.SIZE);
        Line lead = new Line(number.words() + ":", Type.NUMBER);
        boolean isWhole = writeNamed(cut, room, number, size)
                || writeStacked(room, number, size)
                || writeInLine(room, lead, size)
                || writeInThreeLines(room, number, size)
                || writeUpwards(room, lead, size);
        boolean isNumbered = isWhole || !showsNumbers || writeStacked(room, number);
        if (!isWhole && insists) {
            pending.add(new Pending(cut, room.middle(), isNumbered));
        }
    }

    /** Numbers the cuts that had no room for it. Returns the sizes that are not on the drawing. */
    String callOutTheRest() {
        pending.stream().filter(small -> !small.isNumbered()).forEach(small -> sketch.reserve(small.middle()));
        List<String> entries = new ArrayList<>();
        for (Pending small : pending) {
            Cut cut = small.cut();
            boolean isFound = small.isNumbered() || sketch.callOut(Integer.toString(cut.number()), small.middle());
            entries.add((showsNumbers ? "No. " + cut.number() + ": " : "")
                    + cut.size(stock, tape)
                    + (isFound && showsNumbers
                            ? ""
                            : " at " + tape.nearest(cut.along().from())));
        }
        String more = entries.size() > MOST_IN_WORDS
                ? "; and " + Words.number(entries.size() - MOST_IN_WORDS) + " more in the printed cut list"
                : "";
        return entries.stream().limit(MOST_IN_WORDS).collect(Collectors.joining("; ")) + more;
    }

    private boolean writeNamed(Cut cut, Box room, Line number, Line size) {
        if (stock.isNarrow() || room.width() < LEAST_NAME_WIDTH) {
            return false;
        }
        Stream<Line> name = Lettering.lines(cut.name(), Type.NOTE, room.width() - 4, 2).stream()
                .map(line -> new Line(line, Type.NOTE));
        return writeStacked(room, Stream.concat(Stream.of(number, size), name).toArray(Line[]::new));
    }

    private boolean writeInThreeLines(Box room, Line number, Line size) {
        int times = size.words().indexOf(" × ");
        return times > 0
                && writeStacked(
                        room,
                        number,
                        new Line(size.words().substring(0, times), Type.SIZE),
                        new Line(size.words().substring(times + 1), Type.SIZE));
    }

    private boolean writeStacked(Box room, Line... lines) {
        List<Line> shown =
                Stream.of(lines).filter(line -> !line.words().isEmpty()).toList();
        double top = room.middle().y()
                - shown.stream().mapToDouble(line -> line.type().height()).sum() / 2;
        List<Text> texts = new ArrayList<>();
        for (Line line : shown) {
            texts.add(Text.around(
                    new Spot(room.middle().x(), top + line.type().height() / 2), line.words(), line.type()));
            top += line.type().height();
        }
        return sketch.label(texts, room::contains);
    }

    private boolean writeInLine(Box room, Line number, Line size) {
        Spot middle = room.middle();
        return showsNumbers
                && sketch.label(
                        List.of(
                                Text.around(middle.movedBy(-shift(size), 0), number.words(), number.type()),
                                Text.around(middle.movedBy(shift(number), 0), size.words(), size.type())),
                        room.grownBy(-0.5)::contains);
    }

    private boolean writeUpwards(Box room, Line number, Line size) {
        Spot middle = room.middle();
        return showsNumbers
                && sketch.label(
                        List.of(
                                Text.turnedAround(middle.movedBy(0, shift(size)), number.words(), number.type()),
                                Text.turnedAround(middle.movedBy(0, -shift(number)), size.words(), size.type())),
                        room::contains);
    }

    /** How far a line moves its neighbour off the middle. */
    private static double shift(Line line) {
        return (line.type().widthOf(line.words()) + 5) / 2;
    }
}
