package com.rollquote.stack.cli;

import com.rollquote.stack.kafka.Broker;
import com.rollquote.stack.launch.StackSettings;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that every command shares. */
final class StackOptions {
    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The API's port, on loopback. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where quotes and logs are kept. Default: ${DEFAULT-VALUE}.")
    private Path data = Path.of(".rollquote");

    @Option(
            names = "--cutstock-workers",
            paramLabel = "N",
            description = "How many workers cut strips from rolls. Default: ${DEFAULT-VALUE}.")
    private int cutstockWorkers = 1;

    @Option(
            names = "--packing-workers",
            paramLabel = "N",
            description = "How many workers lay pieces on rolls. Default: ${DEFAULT-VALUE}.")
    private int packingWorkers = 1;

    StackSettings settings(CommandLine command) {
        return new StackSettings(
                within(command, "--port", port, 65_535),
                data,
                within(command, "--cutstock-workers", cutstockWorkers, Broker.JOB_PARTITIONS),
                within(command, "--packing-workers", packingWorkers, Broker.JOB_PARTITIONS));
    }

    private static int within(CommandLine command, String flag, int value, int most) {
        if (value < 1 || value > most) {
            throw new ParameterException(command, flag + " is " + value + ", but must be from 1 to " + most + ".");
        }
        return value;
    }
}
