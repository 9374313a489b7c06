package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.Stair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks that a stair's pieces cover each of its steps and winders once. */
final class StairCheck {

    private StairCheck() {}

    static void verify(String source, Stair stair, List<LaidPiece> pieces, Carpet carpet, Length allowance) {
        List<Integer> winders = new ArrayList<>();
        Map<Integer, Long> runs = new TreeMap<>();
        for (LaidPiece piece : pieces) {
            Length length = piece.outline().bounds().length();
            Integer winder = piece.winder();
            if (winder != null) {
                require(winder >= 0 && winder < stair.winders().size(), "No such winder", piece);
                Stair.Winder turn = stair.winders().get(winder);
                checkCut(piece, stair.lengthOf(turn), turn.width(), carpet, allowance);
                winders.add(winder);
            } else {
                long steps = length.floorDiv(stair.stepLength());
                checkCut(piece, stair.stepLength().times(steps), stair.width(), carpet, allowance);
                require(steps >= stair.minStepsPerPiece(), "A piece with too few steps", piece);
                require(
                        piece.firstStep() != null && runs.put(piece.firstStep(), steps) == null,
                        "A piece with no steps of its own",
                        piece);
            }
        }
        require(
                winders.size() == stair.winders().size() && Set.copyOf(winders).size() == winders.size(),
                "Not one piece for each winder",
                source);
        require(runs.size() <= stair.maxPieces(), "A stair in too many pieces", source);
        long reached = 0;
        for (Map.Entry<Integer, Long> run : runs.entrySet()) {
            require(run.getKey() == reached, "Steps that are left out or covered twice", source);
            reached += run.getValue();
        }
        require(reached == stair.steps(), "Steps that do not add up", source);
    }

    private static void checkCut(LaidPiece piece, Length length, Length width, Carpet carpet, Length allowance) {
        Length rollWidth = carpet.goods().rollWidth();
        Rectangle cut = piece.outline().bounds();
        require(
                piece.rotation() == Rotation.NONE
                        && cut.length().equals(length)
                        && cut.width().equals(Length.min(width.plus(allowance), rollWidth))
                        && piece.outline().rectangles().equals(List.of(cut)),
                "A stair piece of the wrong size or rotation",
                piece);
        Span usable = new Span(carpet.selvedge(), rollWidth.minus(carpet.selvedge()));
        require(!width.exceeds(cut.y().within(usable).length()), "A stair covered from the roll's edge", piece);
    }
}
