package com.rollquote.benchmarks.load;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalPropertiesReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The processes of the stack that a benchmark has started, by their names in its data folder. Linux only. */
record Processes(Path data) {
    static final List<String> ALL =
            List.of("quote-gateway", "room-analyzer", "cutstock-worker-1", "packing-worker-1", "kafka", "postgres");

    long pid(String name) throws IOException {
        return Long.parseLong(read("run/" + name + ".pid"));
    }

    List<Long> pids() throws IOException {
        List<Long> pids = new ArrayList<>();
        for (String name : ALL) {
            pids.add(pid(name));
        }
        return pids;
    }

    /** So far, for each process with its children, and for this one. */
    Map<String, Duration> cpuTimes() throws IOException {
        Map<String, Duration> times = new LinkedHashMap<>();
        for (String name : ALL) {
            ProcessHandle process = ProcessHandle.of(pid(name)).orElseThrow();
            times.put(
                    name,
                    Stream.concat(Stream.of(process), process.descendants())
                            .map(Processes::cpuTime)
                            .reduce(Duration.ZERO, Duration::plus));
        }
        times.put("the load itself", cpuTime(ProcessHandle.current()));
        return times;
    }

    long threadsOf(String name) throws IOException {
        try (Stream<Path> threads = Files.list(Path.of("/proc", Long.toString(pid(name)), "task"))) {
            return threads.count();
        }
    }

    void signal(String signal, String name) throws IOException, InterruptedException {
        new ProcessBuilder("/bin/sh", "-c", "kill -s " + signal + " " + pid(name))
                .start()
                .waitFor();
    }

    AgroalDataSource database() throws IOException, SQLException {
        return AgroalDataSource.from(new AgroalPropertiesReader()
                .readProperties(Map.of(
                        AgroalPropertiesReader.JDBC_URL,
                        "jdbc:postgresql://127.0.0.1:" + read("run/postgres.port") + "/postgres",
                        AgroalPropertiesReader.PRINCIPAL,
                        "rollquote",
                        AgroalPropertiesReader.CREDENTIAL,
                        read("postgres/password"),
                        AgroalPropertiesReader.MAX_SIZE,
                        "1")));
    }

    private String read(String file) throws IOException {
        return Files.readString(data.resolve(file)).strip();
    }

    private static Duration cpuTime(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
