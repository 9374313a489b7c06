package com.rollquote.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.request.Kind;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.pdf.PrintLayout;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Ink;
import com.rollquote.sheets.scene.Mark;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import com.rollquote.sheets.svg.ScreenLayout;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class LegibilityTest {
    /** Half an inch inside both A4 and Letter, in CSS pixels. */
    private static final Box PRINTABLE = new Box(0, 0, 697, 960);

    @Property(seed = "1", tries = 180, shrinking = ShrinkingMode.OFF)
    void onScreenNoTextsOverlapAndNothingIsCutOff(
            @ForAll Kind kind,
            @ForAll long seed,
            @ForAll @IntRange(min = CutSheet.LEAST_WIDTH, max = CutSheet.MOST_WIDTH) int width) {
        Figure drawing = ScreenLayout.of(new RandomJobs(seed).of(kind).job(), width);

        assertLegible(drawing, new Box(0, 0, width, drawing.height()));
        assertThat(drawing.width()).isEqualTo(width);
    }

    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void onPaperNoTextsOverlapAndEveryCutHasABoxToTick(@ForAll Kind kind, @ForAll long seed) {
        Job job = new RandomJobs(seed).of(kind).job();
        List<Figure> pages = new ArrayList<>();
        PrintLayout.layOut(job, pages::add);

        pages.forEach(page ->
                assertLegible(page.with(PrintLayout.foot(job.heading(), 1, pages.size()), 0, 0), PRINTABLE));
        assertThat(pages.stream().flatMap(page -> page.marks().stream()).filter(LegibilityTest::isTickBox))
                .hasSize(job.work().rolls().stream()
                        .mapToInt(roll -> roll.cuts().size())
                        .sum());
    }

    private static boolean isTickBox(Mark mark) {
        return mark instanceof Trace trace && trace.fill() == Ink.WHITE && trace.pen() == Pen.ARROW;
    }

    private static void assertLegible(Figure figure, Box frame) {
        assertThat(figure.marks().stream().filter(mark -> !frame.contains(mark.bounds())))
                .as("marks outside %s", frame)
                .isEmpty();
        List<Text> texts = figure.marks().stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList();
        List<Box> bounds = texts.stream().map(Text::bounds).toList();
        List<List<Text>> clashes = new ArrayList<>();
        for (int one = 0; one < texts.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (bounds.get(one).overlaps(bounds.get(other))) {
                    clashes.add(List.of(texts.get(one), texts.get(other)));
                }
            }
        }
        assertThat(clashes).isEmpty();
    }
}
