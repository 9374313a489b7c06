package com.rollquote.model.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.Requests;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Cut;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Solution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A room of 6 by 2 from a roll 3 wide: in one piece, or in two that are turned. */
class CoveringCheckTest {
    private static final LaidPiece LEFT = piece(Rotation.QUARTER, box(0, 0, 3, 2), 2, 0);
    private static final LaidPiece RIGHT = piece(Rotation.QUARTER, box(3, 0, 3, 2), 4, -3);
    private static final List<Cut> CUTS = List.of(cut(4, 0, 4, 3), cut(2, 0, 2, 3));
    private static final Option HALVES = halves(List.of(LEFT, RIGHT), CUTS);
    private static final Option WHOLE = new Option(
            0,
            List.of(piece(Rotation.NONE, box(0, 0, 6, 2), 0, 0)),
            List.of(cut(6, 0, 6, 3), cut(0, 2, 6, 2)),
            true,
            Symmetry.BOTH_MIRRORS);

    @Test
    void acceptsAFront() {
        assertThatCode(() -> verify("", "", WHOLE, HALVES)).doesNotThrowAnyException();
    }

    @Test
    void rejectsWhatIsNoFront() {
        rejects("No options");
        rejects("no front", HALVES, WHOLE);
        rejects("no front", WHOLE, WHOLE);
    }

    @Test
    void rejectsAFloorThatIsNotTiled() {
        rejects("bare floor", halves(List.of(LEFT), CUTS));
        rejects("Pieces overlap:", halves(List.of(LEFT, piece(Rotation.QUARTER, box(3, 0, 3, 2), 3, -3)), CUTS));
        rejects(
                "overlap on the floor",
                halves(List.of(LEFT, RIGHT, piece(Rotation.NONE, box(0, 0, 1, 1), 4, 0)), CUTS));
        LaidPiece slipped =
                LaidPiece.onFloor("room", RIGHT.rotation(), RIGHT.outline(), 0, RIGHT.covers(), LEFT.shift());
        rejects("not cut to its floor", halves(List.of(LEFT, slipped), CUTS));
    }

    @Test
    void rejectsBrokenRules() {
        assertThatThrownBy(() -> verify("", ", 'maxPieces': 1", HALVES)).hasMessageContaining("count of pieces");
        Option opposed = halves(List.of(LEFT, piece(Rotation.THREE_QUARTERS, box(3, 0, 3, 2), 2, 6)), CUTS);
        verify("", "", opposed);
        assertThatThrownBy(() -> verify(", 'directional': true", "", opposed))
                .hasMessageContaining("Directions differ");
    }

    @Test
    void rejectsWrongCuts() {
        List<LaidPiece> pieces = HALVES.placements();
        rejects("do not free", halves(pieces, CUTS.subList(0, 1)));
        rejects("first cut", halves(pieces, List.of(CUTS.get(1), CUTS.get(0))));
        rejects("through a piece", halves(pieces, List.of(CUTS.get(0), CUTS.get(1), cut(0, 1, 2, 1))));
        rejects("edge to edge", halves(pieces, List.of(CUTS.get(0), cut(2, 0, 2, 1), cut(2, 1, 2, 3))));
        rejects("no line", halves(pieces, List.of(CUTS.get(0), cut(2, 0, 3, 3))));
    }

    @Test
    void rejectsWrongClaims() {
        rejects("guillotine", new Option(0, HALVES.placements(), CUTS, false, Symmetry.BOTH_MIRRORS));
        rejects("symmetry", new Option(0, HALVES.placements(), CUTS, true, Symmetry.NONE));
        List<LaidPiece> unequal =
                List.of(piece(Rotation.NONE, box(0, 0, 2, 2), 0, 0), piece(Rotation.NONE, box(2, 0, 4, 2), 0, 0));
        List<Cut> cuts = List.of(cut(6, 0, 6, 3), cut(0, 2, 6, 2), cut(2, 0, 2, 2));
        verify("", "", new Option(0, unequal, cuts, true, Symmetry.MIRROR_Y));
        rejects("symmetry", new Option(0, unequal, cuts, true, Symmetry.MIRROR_X));
    }

    @Test
    void rejectsShapesAsAGuillotineLayout() {
        Outline corner = Region.inside(box(0, 0, 6, 2))
                .minus(Region.inside(box(5, 1, 1, 1)))
                .outline();
        List<LaidPiece> pieces =
                List.of(piece(Rotation.NONE, corner, 0, 0), piece(Rotation.NONE, box(5, 1, 1, 1), 0, 0));
        List<Cut> cuts = List.of(cut(6, 0, 6, 3), cut(0, 2, 6, 2), cut(5, 2, 5, 1), cut(5, 1, 6, 1));
        Option shaped = new Option(0, pieces, cuts, false, Symmetry.NONE);
        verify("", "", shaped);
        rejects("edge to edge", new Option(0, pieces, cuts, true, Symmetry.NONE));
        assertThatThrownBy(() -> verify("", ", 'guillotineOnly': true", shaped)).hasMessageContaining("asked for");
    }

    private static void rejects(String fault, Option... options) {
        assertThatThrownBy(() -> verify("", "", options))
                .isInstanceOf(InvalidPlanException.class)
                .hasMessageContaining(fault);
    }

    private static void verify(String ofProduct, String ofRequest, Option... options) {
        QuoteRequest request = Requests.read("{'kind': 'covering', 'unit': 'mm', 'room': {'length': 6, 'width': 2},"
                + " 'products': [{'rollWidth': 3" + ofProduct + "}]" + ofRequest + "}");
        PlanCheck.verify(
                request,
                new Solution(new CoveringPlan(List.of(options)), Map.of(0, 4_000_000L), List.of(), true, null));
    }

    private static Option halves(List<LaidPiece> pieces, List<Cut> cuts) {
        return new Option(0, pieces, cuts, true, Symmetry.BOTH_MIRRORS);
    }

    private static LaidPiece piece(Rotation rotation, Outline covers, int shiftX, int shiftY) {
        Point shift = point(shiftX, shiftY);
        return LaidPiece.onFloor("room", rotation, covers.turnedBy(rotation).movedBy(shift), 0, covers, shift);
    }

    private static Outline box(int x, int y, int length, int width) {
        return Outline.rectangle(Length.millimetres(length), Length.millimetres(width))
                .movedBy(point(x, y));
    }

    private static Cut cut(int fromX, int fromY, int toX, int toY) {
        return new Cut(0, point(fromX, fromY), point(toX, toY));
    }

    private static Point point(int x, int y) {
        return new Point(Length.millimetres(x), Length.millimetres(y));
    }
}
