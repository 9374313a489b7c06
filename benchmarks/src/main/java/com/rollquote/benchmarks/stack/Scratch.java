package com.rollquote.benchmarks.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A built checkout, and a new data folder to run it on. A run that fails keeps the folder, for its logs. */
public record Scratch(Path checkout, Path data) {
    public static Scratch prepare() throws IOException, InterruptedException {
        Path checkout = Path.of(System.getProperty("rollquote.checkout", "."));
        LaunchedStack.build(checkout);
        // Beside the checkout, since the system's temporary folder may be in memory, where fsync is free.
        return new Scratch(checkout, Files.createTempDirectory(checkout.resolve("target"), "stack-benchmark"));
    }

    public Path livingRoom() {
        return checkout.resolve("examples/living-room.json");
    }

    public void delete() throws IOException {
        try (Stream<Path> paths = Files.walk(data)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
