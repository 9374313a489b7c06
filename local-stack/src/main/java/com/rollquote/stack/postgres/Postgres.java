package com.rollquote.stack.postgres;

import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Folders;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Program;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The database server. It is run directly, not through pg_ctl, so that its death is seen at once. */
public final class Postgres implements Program {
    private static final String USER = "rollquote";
    private static final int STATUS_LINE_OF_PID_FILE = 7;

    private final DataFolder folder;
    private final int port;
    private final Path home;
    private final Path data;
    private final Path passwordFile;

    public Postgres(DataFolder folder, Ports ports) {
        this.folder = folder;
        this.port = ports.next();
        this.home = folder.root().resolve("postgres");
        this.data = home.resolve("data");
        this.passwordFile = home.resolve("password");
    }

    /** Whether an earlier start has made the database. */
    public boolean exists() {
        return Files.exists(data);
    }

    /** What a service needs in its environment to reach this server, once it is ready. */
    public Map<String, String> clientSettings() throws IOException {
        return Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL",
                "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres",
                "QUARKUS_DATASOURCE_USERNAME",
                USER,
                "QUARKUS_DATASOURCE_PASSWORD",
                Files.readString(passwordFile));
    }

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public ProcessBuilder prepare(Path temporary) throws IOException, InterruptedException {
        Account account = Account.forFilesIn(Files.createDirectories(home));
        Path bin = Binaries.install(home);
        if (!exists()) {
            createDatabase(account, bin);
        }
        // No server of this folder is running now, but PostgreSQL would take a reused pid for one.
        // Its shared memory still keeps it from starting beside the last sessions of a killed server.
        Files.deleteIfExists(data.resolve("postmaster.pid"));
        return account.command(
                bin.resolve("postgres").toString(),
                "--" + folder.ownerMark(),
                "-D",
                data.toString(),
                "--port=" + port,
                "--listen_addresses=" + Ports.LOOPBACK,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--max_connections=300");
    }

    // Beside the folder and then renamed, so that a kill cannot leave half a database.
    private void createDatabase(Account account, Path bin) throws IOException, InterruptedException {
        Path draft = Folders.recreate(home.resolve("data.part"));
        Files.deleteIfExists(passwordFile);
        Files.createFile(
                passwordFile, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(passwordFile, UUID.randomUUID().toString());
        account.takeOver(home);
        Process initdb = account.command(
                        bin.resolve("initdb").toString(),
                        "--pgdata=" + draft,
                        "--username=" + USER,
                        "--pwfile=" + passwordFile,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--no-locale",
                        "--no-instructions")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(folder.log(name()).toFile()))
                .start();
        try {
            if (initdb.waitFor() != 0) {
                throw new IOException("initdb ended with status " + initdb.exitValue());
            }
        } finally {
            initdb.destroy();
            initdb.waitFor();
        }
        Files.move(draft, data);
    }

    @Override
    public boolean isReady(long pid) throws IOException {
        List<String> lines = Files.readAllLines(data.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        return lines.size() > STATUS_LINE_OF_PID_FILE
                && lines.get(0).equals(Long.toString(pid))
                && lines.get(STATUS_LINE_OF_PID_FILE).strip().equals("ready");
    }
}
