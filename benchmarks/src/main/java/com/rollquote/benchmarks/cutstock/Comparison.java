package com.rollquote.benchmarks.cutstock;

import com.rollquote.benchmarks.cases.Case;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The table of the solver beside its baselines: a line for each case as it comes, then the totals. */
final class Comparison {
    private static final String LINE = "%-38s %8s | %8s %8s %8s | %9s | %8s %8s %8s%n";

    /** A baseline is absent if it was skipped or cannot state the case. */
    record Row(Case solved, Attempt solver, Optional<Long> firstFit, Optional<Attempt> arcFlow) {
        /** From the file, or else from the solver's proof. */
        OptionalLong optimum() {
            return solved.optimum().isEmpty() && solver.isProven() ? solver.rolls() : solved.optimum();
        }

        boolean isContradictory() {
            return optimum().stream()
                    .anyMatch(optimum -> solver.contradicts(optimum)
                            || firstFit.orElse(optimum) < optimum
                            || arcFlow.filter(attempt -> attempt.contradicts(optimum))
                                    .isPresent());
        }
    }

    private final PrintStream out;
    private final List<Row> rows = new ArrayList<>();

    Comparison(PrintStream out) {
        this.out = out;
        out.printf(LINE, "Case", "Optimum", "Solver", "bound", "seconds", "First fit", "Arc-flow", "bound", "seconds");
    }

    void add(Row row) {
        rows.add(row);
        out.printf(
                LINE,
                row.solved().name(),
                text(row.solved().optimum()),
                text(row.solver().rolls()),
                row.solver().bound(),
                seconds(row.solver().seconds()),
                row.firstFit().map(String::valueOf).orElse("-"),
                row.arcFlow().map(attempt -> text(attempt.rolls())).orElse("-"),
                row.arcFlow().map(attempt -> Long.toString(attempt.bound())).orElse("-"),
                row.arcFlow().map(attempt -> seconds(attempt.seconds())).orElse("-"));
    }

    /** Returns false if some plan or bound contradicts an optimum. */
    boolean summarise() {
        out.println();
        summarise("Solver", rows.stream().map(Row::solver).toList());
        long above = rows.stream()
                .mapToLong(row -> row.solver().rolls().orElseThrow()
                        - row.optimum().orElse(row.solver().bound()))
                .max()
                .orElse(0);
        out.printf(
                "Solver: at most %d rolls above the optimum, or above its own bound where that is not known%n", above);
        List<Row> fitted =
                rows.stream().filter(row -> row.firstFit().isPresent()).toList();
        long optimal = fitted.stream()
                .filter(row ->
                        row.optimum().equals(OptionalLong.of(row.firstFit().orElseThrow())))
                .count();
        out.printf("First fit: reaches the optimum in %d of %d%n", optimal, fitted.size());
        List<Row> both = rows.stream().filter(row -> row.arcFlow().isPresent()).toList();
        if (!both.isEmpty()) {
            summarise(
                    "Arc-flow",
                    both.stream().map(row -> row.arcFlow().orElseThrow()).toList());
            double ratio = both.stream()
                            .mapToDouble(row -> row.arcFlow().orElseThrow().seconds())
                            .sum()
                    / both.stream().mapToDouble(row -> row.solver().seconds()).sum();
            out.printf(Locale.ROOT, "Arc-flow takes %.1f times as long as the solver%n", ratio);
        }
        List<Row> wrong = rows.stream().filter(Row::isContradictory).toList();
        wrong.forEach(row -> out.println(
                "A plan or bound contradicts the optimum: " + row.solved().name()));
        return wrong.isEmpty();
    }

    private void summarise(String method, List<Attempt> attempts) {
        out.printf(
                "%s: proves %d of %d, in %s s in all and %s s at most%n",
                method,
                attempts.stream().filter(Attempt::isProven).count(),
                attempts.size(),
                seconds(attempts.stream().mapToDouble(Attempt::seconds).sum()),
                seconds(attempts.stream().mapToDouble(Attempt::seconds).max().orElse(0)));
    }

    private static String text(OptionalLong number) {
        return number.isPresent() ? Long.toString(number.getAsLong()) : "-";
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }
}
