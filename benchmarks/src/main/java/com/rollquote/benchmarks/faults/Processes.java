package com.rollquote.benchmarks.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A stack's processes, by the names of their pid files. Only the launcher and its own children are ever signalled. */
final class Processes implements AutoCloseable {

    private static final Set<String> SERVERS = Set.of("kafka", "postgres");
    private static final int PROBE_TIMEOUT_MILLIS = 2_000;
    private static final long PROBE_PAUSE_MILLIS = 200;

    /** Lasts until closed. */
    interface Absence extends AutoCloseable {
        @Override
        void close() throws IOException;
    }

    private final Set<ProcessHandle> frozen = ConcurrentHashMap.newKeySet();
    private final ProcessHandle launcher;
    private final Path run;
    private final Deadline deadline;

    Processes(ProcessHandle launcher, Path data, Deadline deadline) {
        this.launcher = launcher;
        this.run = data.resolve("run");
        this.deadline = deadline;
        // A frozen process would outlive a run that is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    int port(String name) throws IOException {
        return Integer.parseInt(Files.readString(run.resolve(name + ".port")).strip());
    }

    String nameAt(int port) throws IOException {
        for (String name : services()) {
            if (port(name) == port) {
                return name;
            }
        }
        throw new IOException("no service listens on port " + port);
    }

    ProcessHandle named(String name) throws IOException {
        long pid = pid(name);
        return launcher.children()
                .filter(child -> child.pid() == pid)
                .findAny()
                .orElseThrow(() -> new IOException(name + " is not running"));
    }

    void freeze(ProcessHandle process) throws IOException {
        frozen.add(process);
        signal("STOP", process);
    }

    void thaw(ProcessHandle process) throws IOException {
        signal("CONT", process);
        frozen.remove(process);
    }

    /** Kills a server with all its children, and freezes the launcher so that it cannot start another. */
    Absence keepAway(String server) throws IOException, InterruptedException {
        ProcessHandle process = named(server);
        int port = port(server);
        freeze(launcher);
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        deadline.await(server + " to close its port", () -> isClosed(port));
        return () -> thaw(launcher);
    }

    void awaitSuccessor(String name, ProcessHandle ended) throws IOException, InterruptedException {
        deadline.await("the launcher to start " + name + " again", () -> pid(name) != ended.pid());
    }

    void awaitServices() throws IOException, InterruptedException {
        for (String name : services()) {
            while (!isReady(port(name))) {
                deadline.left(name + " to be ready");
                Thread.sleep(PROBE_PAUSE_MILLIS);
            }
        }
    }

    private long pid(String name) throws IOException {
        return Long.parseLong(Files.readString(run.resolve(name + ".pid")).strip());
    }

    private List<String> services() throws IOException {
        try (Stream<Path> files = Files.list(run)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(".port"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')))
                    .filter(name -> !SERVERS.contains(name))
                    .toList();
        }
    }

    private static boolean isClosed(int port) throws IOException {
        try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            return false;
        } catch (ConnectException refused) {
            return true;
        }
    }

    private static boolean isReady(int port) throws IOException {
        URI health = URI.create("http://127.0.0.1:" + port + "/q/health/ready");
        HttpURLConnection probe = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
        probe.setReadTimeout(PROBE_TIMEOUT_MILLIS);
        try {
            return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException notYet) {
            return false;
        } finally {
            probe.disconnect();
        }
    }

    private static void signal(String signal, ProcessHandle process) throws IOException {
        if (process.isAlive()) {
            new ProcessBuilder("/bin/sh", "-c", "kill -s " + signal + " " + process.pid())
                    .start()
                    .onExit()
                    .join();
        }
    }

    @Override
    public void close() {
        try {
            for (ProcessHandle process : frozen) {
                thaw(process);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
