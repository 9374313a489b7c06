package com.rollquote.packing.exact;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.Placement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Has CP-SAT solve one window of the best plan after another. Windows grow while they are solved, and shrink if not. */
public final class WindowSearch implements Method {
    private static final Duration EACH_WINDOW = Duration.ofMillis(60);
    private static final int SMALLEST = 3;

    private final Board board;
    private final SplittableRandom random;
    private int size = 6;

    public WindowSearch(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
    }

    @Override
    public void work(StopSignal stop) {
        for (Packing best = board.best(); best != null && !stop.isRaised(); best = board.best()) {
            int chosenRoll = best.placements()
                    .get(random.nextInt(best.placements().size()))
                    .roll();
            List<Placement> roll = best.placements().stream()
                    .filter(placed -> placed.roll() == chosenRoll)
                    .sorted(Comparator.comparingLong(Placement::x))
                    .toList();
            size = Math.min(size, best.placements().size());
            int taken = Math.min(size, roll.size());
            Answer answer = new Window(board.problem(), roll, random.nextInt(roll.size() - taken + 1), taken)
                    .shorten(random.nextInt(Integer.MAX_VALUE), stop.or(StopSignal.after(EACH_WINDOW)));
            if (answer instanceof Answer.Fits fits) {
                Stream<Placement> otherRolls = best.placements().stream().filter(placed -> placed.roll() != chosenRoll);
                board.offer(
                        Stream.concat(otherRolls, fits.placements().stream()).toList());
            } else {
                size = Math.max(SMALLEST, answer instanceof Answer.TooShort ? size + 1 : size - 2);
            }
        }
    }
}
