package com.rollquote.cutstock.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.model.solving.StopSignal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CuttingSolverTest {
    private static final long MM = 1_000_000;

    @Test
    void noStripsTakeNoRolls() {
        assertThat(solve(new Stock(100, 7, false)).plan().batches()).isEmpty();
        assertThat(solve(Stock.plain(100), new Item(5, 0, 0)).plan().batches()).isEmpty();
    }

    @Test
    void thePapersRoomTakesEightRolls() {
        Stock stock = new Stock(9_360 * MM, 640 * MM, false);

        assertThat(solve(stock, new Item(2_700 * MM, 0, 20), new Item(2_060 * MM, 0, 2))
                        .lowerBound())
                .isEqualTo(8);
    }

    @Test
    void theLastCutIsNotRoundedUpToARepeat() {
        assertThat(solve(new Stock(100, 30, true), new Item(40, 0, 2)).lowerBound())
                .isEqualTo(1);
        assertThat(solve(new Stock(99, 30, true), new Item(40, 0, 2)).lowerBound())
                .isEqualTo(2);
    }

    @Test
    void anUnknownStartCountsFromTheFirstCut() {
        assertThat(solve(new Stock(60, 30, false), new Item(30, 20, 2)).lowerBound())
                .isEqualTo(1);
        assertThat(solve(new Stock(60, 30, true), new Item(30, 20, 2)).lowerBound())
                .isEqualTo(2);
    }

    /** The relaxation is 1/30 of a roll below a whole number, and no plan reaches that number. */
    @ParameterizedTest
    @ValueSource(longs = {0, 7, 90_000})
    void branchesWhereTheRoundedRelaxationIsNotMet(long fullRolls) {
        Cutting cutting = solve(
                Stock.plain(30),
                new Item(15, 0, 1 + 2 * fullRolls),
                new Item(10, 0, 2 + 3 * fullRolls),
                new Item(6, 0, 4 + 5 * fullRolls));

        assertThat(cutting.lowerBound()).isEqualTo(3 * fullRolls + 3);
    }

    @Test
    void takesTheLargestNumbersThatARequestAllows() {
        long tenKilometres = 10_000_000 * MM;

        assertThat(solve(Stock.plain(tenKilometres), new Item(tenKilometres - 1, 0, 999_999), new Item(10_001, 0, 1))
                        .lowerBound())
                .isEqualTo(1_000_000);
        assertThat(solve(new Stock(tenKilometres, 10_000, false), new Item(10_001, 3, 1_000_000))
                        .lowerBound())
                .isEqualTo(1);
    }

    @Test
    void refusesAStripThatFitsNoRoll() {
        assertThatThrownBy(() -> solve(new Stock(100, 30, true), new Item(90, 20, 1)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("length=90");
    }

    @Test
    void aRaisedStopStillGivesAPlanFromWhichTheSearchGoesOn() {
        CuttingProblem problem = new CuttingProblem(
                Stock.plain(100),
                List.of(new Item(51, 0, 600), new Item(27, 0, 600), new Item(26, 0, 600), new Item(23, 0, 1200)));

        Cutting first = CuttingSolver.solve(problem, null, () -> true, 1, step -> {});
        Cutting best = CuttingSolver.solve(problem, first, StopSignal.NEVER, 1, step -> {});
        List<Cutting> heard = new ArrayList<>();
        Cutting again = CuttingSolver.solve(problem, best, () -> true, 1, heard::add);

        Plans.assertValid(problem.stock(), problem.items(), first.plan().batches());
        assertThat(first.plan().rolls()).isEqualTo(1100);
        assertThat(best.plan().rolls()).isEqualTo(900);
        assertThat(again).isEqualTo(best);
        assertThat(heard).isEmpty();
    }

    private static Cutting solve(Stock stock, Item... items) {
        CuttingProblem problem = new CuttingProblem(stock, List.of(items));
        Cutting cutting = CuttingSolver.solve(problem, null, StopSignal.NEVER, 1, step -> {});
        Plans.assertValid(stock, problem.items(), cutting.plan().batches());
        assertThat(cutting.isProven()).isTrue();
        return cutting;
    }
}
