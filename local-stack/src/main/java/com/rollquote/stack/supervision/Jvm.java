package com.rollquote.stack.supervision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for the Java processes of a stack. */
public final class Jvm {
    /** For a process that mostly waits: the optimising compiler would double its start on two cores. */
    public static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

    private Jvm() {}

    /** Runs the launcher's own Java with these further arguments. */
    public static ProcessBuilder command(DataFolder folder, Path temporary, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-D" + folder.ownerMark(),
                "-Djava.io.tmpdir=" + temporary,
                "-XX:+UseSerialGC",
                "-Xms64m",
                "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        // By default glibc keeps eight arenas a core, and gives little of them back.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        return builder;
    }
}
