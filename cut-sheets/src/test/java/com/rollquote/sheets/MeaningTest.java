package com.rollquote.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.solving.Solution;
import com.rollquote.sheets.drawing.Section;
import com.rollquote.sheets.job.Heading;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.scene.Box;
import com.rollquote.sheets.scene.Column;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Mark;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Spot;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a fitter would act on: numbers, directions, marks and promises. */
class MeaningTest {
    private static final String FLOOR = """
            {"kind": "flooring", "unit": "m", "allowance": 0, "rooms": [{"name": "Hall", "length": 3, "width": 2}],
             "products": [{"rollWidth": 4, "price": {"amount": "10.00", "currency": "EUR", "per": "m"}}]}""";
    private static final Outline HALL = Outline.rectangle(metres(3), metres(2));

    @Test
    void aRoomTurnedAQuarterOnTheRollHasItsPileRunningDownThePage() {
        Job job = Job.of(FLOOR, floor(metres(2)), null, true);
        Trace arrow = traces(Section.PLACES, job, Pen.ARROW).get(0);

        Spot tail = arrow.runs().get(0).get(0);
        Spot head = arrow.runs().get(0).get(1);
        assertThat(head.y() - tail.y()).isEqualTo(tail.distanceTo(head), within(0.01));
    }

    @Test
    void onlyAProofIsCalledOne() {
        assertThat(Job.of(FLOOR, floor(metres(2)), null, true).heading().verdict())
                .startsWith("Proven");
        assertThat(Job.of(FLOOR, floor(Length.millimetres(1500)), null, true)
                        .heading()
                        .verdict())
                .isEqualTo("A valid plan, not proven best. None takes less than 1.5 m.");
        assertThat(Job.of(FLOOR, floor(metres(2)), null, false).heading().verdict())
                .startsWith("Still solving");
    }

    @Test
    void anOptionHasItsOwnOrderAndClaimsNoProof() {
        Heading heading = Job.of(FLOOR, floor(metres(2)), 0, true).heading();

        assertThat(heading.order()).containsExactly(new Heading.Purchase("3 m, 4 m wide", "30.00 EUR"));
        assertThat(heading.verdict()).isEqualTo("An alternative to the quoted plan, with 0 seams.");
    }

    @Test
    void patternMarksOfAHalfDropAlternateOnTheWall() {
        String request = """
                {"kind": "wallpaper", "unit": "m", "trim": 0.2, "rooms": [{"walls": [{"width": 2, "height": 2}]}],
                 "products": [{"rollWidth": 1, "rollLength": 10, "match": "offset", "repeat": 1}]}""";
        Plan plan = new WallpaperPlan(List.of(strip(0, 0), strip(1, 2500)));
        Job job = new Example(request, plan).job();
        Box wall = traces(Section.PLACES, job, Pen.WALL).get(0).bounds();

        // The first strip starts at a mark, 0.1 m above the wall.
        assertThat(traces(Section.PLACES, job, null).stream()
                        .map(marks -> marks.runs().stream()
                                .map(mark -> Math.round((wall.bottom()
                                                - Box.around(mark).middle().y())
                                        / wall.height()
                                        * 2000))
                                .toList()))
                .containsExactly(List.of(100L, 1100L), List.of(600L, 1600L));
    }

    @Test
    void aRollOfTenKilometresSkipsWhereNothingIsCutAndStillShowsASpeck() {
        String request = """
                {"kind": "pieces", "unit": "m", "products": [{"rollWidth": 2}],
                 "pieces": [{"length": 10000, "width": 1}, {"length": "0.01 mm", "width": "0.01 mm"}]}""";
        Length speck = new Length(10_000);
        Plan plan = new PiecePlan(
                0,
                List.of(
                        new PiecePlan.PlacedPiece(
                                "pieces/0", Rotation.NONE, Outline.rectangle(metres(10_000), metres(1)), 0),
                        new PiecePlan.PlacedPiece(
                                "pieces/1",
                                Rotation.NONE,
                                Outline.rectangle(speck, speck).movedBy(new Point(metres(5000), metres(1))),
                                0)));

        List<String> words = marks(Section.ROLLS, new Example(request, plan).job())
                .filter(Text.class::isInstance)
                .map(mark -> ((Text) mark).words())
                .toList();

        assertThat(words)
                .contains("2", "No. 2: 0.01 mm × 0.01 mm")
                .filteredOn(line -> line.startsWith("Roll 1, continued"))
                .hasSize(2);
    }

    private static HungStrip strip(int column, long start) {
        return new HungStrip(
                new WallStrip(
                        0,
                        0,
                        column,
                        metres(column),
                        metres(column + 1L),
                        Length.ZERO,
                        metres(2),
                        Length.ZERO,
                        Length.millimetres(2200)),
                0,
                0,
                Length.millimetres(start));
    }

    private static Solution floor(Length bound) {
        return new Solution(
                new FloorPlan(laying(Rotation.QUARTER), List.of(laying(Rotation.NONE))),
                Map.of(0, bound.nanometres()),
                List.of(),
                true,
                null);
    }

    private static FloorPlan.Laying laying(Rotation rotation) {
        Point shift = HALL.turnedBy(rotation).bounds().lowCorner().turnedBy(Rotation.HALF);
        return new FloorPlan.Laying(
                0, List.of(LaidPiece.onFloor("rooms/0", rotation, HALL.laidAt(rotation), 0, HALL, shift)), List.of());
    }

    private static List<Trace> traces(Section section, Job job, Pen pen) {
        return marks(section, job)
                .filter(Trace.class::isInstance)
                .map(Trace.class::cast)
                .filter(trace -> trace.pen() == pen)
                .toList();
    }

    private static Stream<Mark> marks(Section section, Job job) {
        List<Figure> figures = new ArrayList<>();
        assertThat(section.draw(job, new Column(600, figures::add))).isEmpty();
        return figures.stream().flatMap(figure -> figure.marks().stream());
    }

    private static Length metres(long metres) {
        return Unit.M.one().times(metres);
    }
}
