package com.rollquote.benchmarks;

import com.rollquote.benchmarks.covering.CoveringBenchmark;
import com.rollquote.benchmarks.cutstock.CutstockBenchmark;
import com.rollquote.benchmarks.faults.FaultBenchmark;
import com.rollquote.benchmarks.flooring.FlooringBenchmark;
import com.rollquote.benchmarks.load.LoadBenchmark;
import com.rollquote.benchmarks.packing.PackingBenchmark;
import com.rollquote.benchmarks.stack.StackBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The benchmarks' entry point. */
@Command(
        name = "benchmarks/run",
        description = "Measures Rollquote on this machine.",
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            StackBenchmark.class,
            FaultBenchmark.class,
            CutstockBenchmark.class,
            PackingBenchmark.class,
            FlooringBenchmark.class,
            LoadBenchmark.class,
            CoveringBenchmark.class
        })
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }
}
