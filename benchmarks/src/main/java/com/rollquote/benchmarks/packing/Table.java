package com.rollquote.benchmarks.packing;

import com.rollquote.benchmarks.cases.Case;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Methods side by side: a line for each case as it comes, then a line of totals for each method. */
final class Table {
    private final PrintStream out;
    private final List<String> methods;
    private final List<Row> rows = new ArrayList<>();

    private record Row(Case solved, List<Attempt> attempts) {
        /** From the file, or else the shortest here. */
        BigDecimal best() {
            return solved.best().or(this::shortest).orElse(BigDecimal.ONE);
        }

        Optional<BigDecimal> shortest() {
            return attempts.stream()
                    .flatMap(attempt -> attempt.length().stream())
                    .min(Comparator.naturalOrder());
        }

        boolean isContradictory() {
            BigDecimal reached = shortest().orElse(best()).min(best());
            return attempts.stream().anyMatch(attempt -> attempt.bound().compareTo(reached) > 0)
                    || (solved.isProven() && reached.compareTo(best()) < 0);
        }
    }

    Table(PrintStream out, List<String> methods) {
        this.out = out;
        this.methods = methods;
        out.printf("%-26s %8s", "Case", "Best");
        methods.forEach(method -> out.printf(" | %16s %8s %7s", method, "bound", "seconds"));
        out.println();
    }

    /** Takes an attempt for each method. */
    void add(Case solved, List<Attempt> attempts) {
        rows.add(new Row(solved, attempts));
        out.printf("%-26s %8s", solved.name(), text(solved.best()));
        attempts.forEach(attempt -> out.printf(
                Locale.ROOT,
                " | %16s %8s %7.2f",
                text(attempt.length()),
                attempt.bound().toPlainString(),
                attempt.seconds()));
        out.println();
    }

    /** Returns false if some bound is above a plan, or some plan below a proven optimum. */
    boolean summarise() {
        String line = "%-18s %8s %9s %12s %11s %7s %9s%n";
        out.printf("%n" + line, "Method", "Plans", "Mean gap", "At the best", "Below best", "Proven", "Seconds");
        for (int index = 0; index < methods.size(); index++) {
            int method = index;
            List<Attempt> attempts =
                    rows.stream().map(row -> row.attempts().get(method)).toList();
            List<Double> gaps = rows.stream()
                    .flatMap(row -> row.attempts().get(method).gapTo(row.best()).stream())
                    .toList();
            out.printf(
                    line,
                    methods.get(method),
                    gaps.size() + " of " + rows.size(),
                    String.format(Locale.ROOT, "%.3f%%", gaps.stream().collect(Collectors.averagingDouble(gap -> gap))),
                    gaps.stream().filter(gap -> gap <= 0).count(),
                    gaps.stream().filter(gap -> gap < 0).count(),
                    attempts.stream().filter(Attempt::isProven).count(),
                    String.format(
                            Locale.ROOT,
                            "%.1f",
                            attempts.stream().mapToDouble(Attempt::seconds).sum()));
        }
        List<Row> wrong = rows.stream().filter(Row::isContradictory).toList();
        wrong.forEach(row -> out.println(
                "A plan and a bound contradict each other: " + row.solved().name()));
        return wrong.isEmpty();
    }

    private static String text(Optional<BigDecimal> length) {
        return length.map(BigDecimal::toPlainString).orElse("-");
    }
}
