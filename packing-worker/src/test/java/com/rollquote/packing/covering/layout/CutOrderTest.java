package com.rollquote.packing.covering.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.solving.Solution;
import com.rollquote.packing.covering.layout.SymmetricFloor.Arrangement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CutOrderTest {
    private static final Length SIDE = Length.millimetres(3);
    private static final List<LaidPiece> PINWHEEL =
            List.of(piece(0, 0, 2, 1), piece(2, 0, 1, 2), piece(1, 2, 2, 1), piece(0, 1, 1, 2), piece(1, 1, 1, 1));

    @Test
    void aPinwheelIsNoGuillotineLayoutEvenRoundAScrap() {
        for (List<LaidPiece> pieces : List.of(PINWHEEL, PINWHEEL.subList(0, 4))) {
            CutOrder order = new CutOrder(pieces, SIDE);
            assertThat(order.isGuillotine()).isFalse();
            assertThat(order.cuts()).hasSize(5);
        }
        assertThat(new CutOrder(PINWHEEL.subList(1, 5), SIDE).isGuillotine()).isTrue();
    }

    @Test
    void unequalStripsHaveOneMirror() {
        assertThat(SymmetricFloor.of(Outline.rectangle(SIDE, SIDE), List.of(piece(0, 0, 3, 1), piece(0, 1, 3, 2)), true)
                        .symmetry())
                .isEqualTo(Symmetry.MIRROR_X);
    }

    @Test
    void aPinwheelPassesTheCheckWithItsHalfTurn() {
        CoveringRequest request = (CoveringRequest) RequestReader.read("""
                {"kind": "covering", "unit": "mm", "products": [{"rollWidth": 3}], "room": {"length": 3, "width": 3}}""");
        Arrangement floor = SymmetricFloor.of(request.room(), PINWHEEL, true);
        Option option = new Option(0, floor.pieces(), new CutOrder(PINWHEEL, SIDE).cuts(), false, floor.symmetry());
        PlanCheck.verify(
                request, new Solution(new CoveringPlan(List.of(option)), Map.of(0, 0L), List.of(), true, null));
        assertThat(floor.symmetry()).isEqualTo(Symmetry.HALF_TURN);
    }

    private static LaidPiece piece(int x, int y, int length, int width) {
        Outline outline = Outline.rectangle(Length.millimetres(length), Length.millimetres(width))
                .movedBy(new Point(Length.millimetres(x), Length.millimetres(y)));
        return LaidPiece.onFloor("room", Rotation.NONE, outline, 0, outline, new Point(Length.ZERO, Length.ZERO));
    }
}
