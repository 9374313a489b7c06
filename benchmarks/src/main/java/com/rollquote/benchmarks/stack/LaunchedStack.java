package com.rollquote.benchmarks.stack;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running {@code ./rollquote up}. */
public final class LaunchedStack implements AutoCloseable {
    private final Process launcher;
    private final URI address;

    private LaunchedStack(Process launcher, URI address) {
        this.launcher = launcher;
        this.address = address;
    }

    /** Builds the stack if need be, so that no measurement includes Maven. */
    static void build(Path checkout) throws IOException, InterruptedException {
        if (rollquote(checkout, "--version")
                        .redirectError(Redirect.INHERIT)
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("./rollquote could not build the stack");
        }
    }

    /** Returns when the launcher says that the stack is ready. */
    public static LaunchedStack start(Path checkout, Path data, String... flags) throws IOException {
        return start(rollquote(checkout), data, flags);
    }

    /** The same with any command that runs the launcher, and with that command's environment. */
    public static LaunchedStack start(ProcessBuilder command, Path data, String... flags) throws IOException {
        int port = freePort();
        List<String> words = new ArrayList<>(command.command());
        words.addAll(List.of("up", "--port", Integer.toString(port), "--data", data.toString()));
        words.addAll(List.of(flags));
        Process launcher = command.command(words).redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(launcher::destroy));
        URI address = URI.create("http://127.0.0.1:" + port);
        BufferedReader output = launcher.inputReader(StandardCharsets.UTF_8);
        StringBuilder said = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.contains("ready at " + address)) {
                return new LaunchedStack(launcher, address);
            }
            said.append('\n').append(line);
        }
        throw new IOException("the stack did not start:" + said);
    }

    private static ProcessBuilder rollquote(Path checkout, String... arguments) {
        return new ProcessBuilder(
                Stream.concat(Stream.of(checkout.resolve("rollquote").toString()), Stream.of(arguments))
                        .toList());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public URI address() {
        return address;
    }

    public ProcessHandle launcher() {
        return launcher.toHandle();
    }

    /** The resident memory of the launcher and all below it, in MB. A shared page counts once for each process. */
    public double residentMegabytes() throws IOException {
        String pids = Stream.concat(Stream.of(launcher.toHandle()), launcher.descendants())
                .map(process -> Long.toString(process.pid()))
                .collect(Collectors.joining(","));
        try (BufferedReader sizes =
                new ProcessBuilder("ps", "-o", "rss=", "-p", pids).start().inputReader(StandardCharsets.UTF_8)) {
            return sizes.lines()
                            .mapToLong(kibibytes -> Long.parseLong(kibibytes.strip()))
                            .sum()
                    * 1024
                    / 1e6;
        }
    }

    @Override
    public void close() {
        // Through the handle, which leaves the launcher's output open for its last words.
        launcher.toHandle().destroy();
        launcher.onExit().join();
    }
}
