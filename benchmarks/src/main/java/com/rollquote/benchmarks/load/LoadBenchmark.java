package com.rollquote.benchmarks.load;

import com.rollquote.benchmarks.stack.LaunchedStack;
import com.rollquote.benchmarks.stack.Scratch;
import com.rollquote.jobs.database.Database;
import io.agroal.api.AgroalDataSource;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a stack, warms it up, and takes it through the load runs one after another. */
@Command(name = "load", description = "The whole stack under load, on loopback.")
public final class LoadBenchmark implements Callable<Integer> {
    enum Part {
        RATE,
        BUSY,
        WAITING,
        OVERLOAD,
        ARCHIVE
    }

    @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--stored", paramLabel = "N", description = "Quotes in the large archive.")
    private int stored = 1_000_000;

    @Override
    public Integer call() throws IOException, InterruptedException, SQLException {
        Scratch scratch = Scratch.prepare();
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data())) {
            Processes processes = new Processes(scratch.data());
            try (AgroalDataSource pool = processes.database()) {
                run(new Shop(stack.address()), processes, new Database(pool));
            }
        }
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }

    private void run(Shop shop, Processes processes, Database database) throws IOException, InterruptedException {
        Traffic traffic = new Traffic(shop, processes, database);
        traffic.warmUp();
        for (Part part : parts) {
            switch (part) {
                case RATE -> traffic.rate();
                case BUSY -> traffic.busy();
                case WAITING -> traffic.waiting();
                case OVERLOAD -> traffic.overload();
                case ARCHIVE -> new Archive(shop, processes, database).compare(stored);
            }
        }
    }
}
