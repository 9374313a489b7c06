package com.rollquote.packing;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Standing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** Assertions on plans, and stop signals that count instead of reading a clock. */
public final class Plans {
    private Plans() {}

    public static StopSignal afterLooks(int looks) {
        AtomicInteger left = new AtomicInteger(looks);
        return () -> left.decrementAndGet() < 0;
    }

    /** Only so that a search that cannot finish fails its test and does not hang it. */
    public static StopSignal patience() {
        return StopSignal.after(Duration.ofMinutes(1));
    }

    /** Returns the plan's length. */
    public static long assertValid(PackingProblem problem, List<Placement> placements) {
        Set<Long> pileForms = new HashSet<>();
        for (int index = 0; index < problem.cutouts().size(); index++) {
            int cutout = index;
            List<Long> forms = placements.stream()
                    .filter(placed -> placed.cutout() == cutout)
                    .map(Placement::form)
                    .toList();
            if (problem.cutouts().get(index) instanceof Run run) {
                assertThat(forms).hasSizeLessThanOrEqualTo(run.maxParts()).allMatch(steps -> steps >= run.minSteps());
                assertThat(forms.stream().mapToLong(Long::longValue).sum()).isEqualTo(run.steps());
            } else {
                assertThat(forms).hasSize(1);
                pileForms.addAll(((Piece) problem.cutouts().get(index)).isFree() ? List.of() : forms);
            }
        }
        assertThat(pileForms).hasSizeLessThan(2);
        Box roll = new Box(0, 0, problem.roll().breakLength(), problem.roll().width());
        Map<Integer, List<Box>> taken = new HashMap<>();
        for (Placement placed : placements) {
            List<Box> onItsRoll = taken.computeIfAbsent(placed.roll(), number -> new ArrayList<>());
            for (Box part : problem.shapeOf(placed).boxes()) {
                Box box = part.movedBy(placed.x(), placed.y());
                assertThat(roll.contains(box) && onItsRoll.stream().noneMatch(box::overlaps))
                        .as("%s is free and on the roll", placed)
                        .isTrue();
                onItsRoll.add(box);
            }
        }
        return taken.values().stream()
                .mapToLong(boxes -> boxes.stream().mapToLong(Box::x1).max().orElseThrow())
                .sum();
    }

    /** A board that checks everything that it is told against the true optimum. */
    public static Board checkingBoard(PackingProblem problem, long optimum) {
        return new Board(problem, Standing.NOTHING_KNOWN, standing -> assertTrue(problem, standing, optimum));
    }

    public static void assertTrue(PackingProblem problem, Standing standing, long optimum) {
        assertThat(standing.lowerBound()).isLessThanOrEqualTo(optimum);
        if (standing.best() != null) {
            assertThat(assertValid(problem, standing.best().placements()))
                    .isEqualTo(standing.best().length())
                    .isGreaterThanOrEqualTo(optimum);
        }
    }
}
