package com.rollquote.stack.supervision;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A stack's folder, held by one launcher at a time. The system frees the lock however the launcher ends. */
public final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Creates the folder if need be, and locks it. */
    public static DataFolder claim(Path path) throws IOException {
        try {
            Path root = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
            Files.createDirectories(root.resolve("run"));
            Files.createDirectories(root.resolve("logs"));
            return new DataFolder(root, lock(root));
        } catch (FileSystemException e) {
            String cause = e instanceof FileAlreadyExistsException ? " is not a folder" : " cannot be written";
            throw new StackException(
                    "cannot keep data in " + path + ": " + e.getFile() + cause + ". Choose another with --data.", e);
        }
    }

    private static FileChannel lock(Path root) throws IOException {
        Path file = root.resolve("lock");
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new StackException("the data folder " + root + " is in use by another Rollquote (pid "
                    + Files.readString(file).strip() + "). Stop it, or choose another folder with --data.");
        }
        byte[] pid = (ProcessHandle.current().pid() + "\n").getBytes(StandardCharsets.UTF_8);
        channel.truncate(0).write(ByteBuffer.wrap(pid));
        return channel;
    }

    /** Whether a launcher was killed while a process of this folder listened on this port. */
    public static boolean isAbandoned(Path path, int port) {
        try (FileChannel channel = FileChannel.open(path.resolve("lock"), StandardOpenOption.WRITE);
                DirectoryStream<Path> ports = Files.newDirectoryStream(path.resolve("run"), "*.port")) {
            for (Path file : ports) {
                if (Files.readString(file).strip().equals(Integer.toString(port))) {
                    return channel.tryLock() != null;
                }
            }
            return false;
        } catch (IOException notADataFolder) {
            return false;
        }
    }

    public Path root() {
        return root;
    }

    /** The setting that every process of this folder carries as its first argument; see {@link Orphans}. */
    public String ownerMark() {
        return "rollquote.data=" + root;
    }

    public Path log(String process) {
        return root.resolve("logs").resolve(process + ".log");
    }

    Path temporary(String process) {
        return root.resolve("tmp").resolve(process);
    }

    void register(String process, long pid, int port) throws IOException {
        publish(process + ".port", port);
        publish(process + ".pid", pid);
    }

    void unregister(String process) throws IOException {
        Files.deleteIfExists(root.resolve("run").resolve(process + ".pid"));
        Files.deleteIfExists(root.resolve("run").resolve(process + ".port"));
    }

    void unregisterAll() throws IOException {
        try (DirectoryStream<Path> ports = Files.newDirectoryStream(root.resolve("run"), "*.port")) {
            for (Path port : ports) {
                unregister(port.getFileName().toString().replaceFirst("\\.port$", ""));
            }
        }
    }

    // By rename, so that a script never reads half a number.
    private void publish(String name, long number) throws IOException {
        Path draft = Files.writeString(root.resolve("run").resolve("." + name + ".part"), number + "\n");
        Files.move(draft, draft.resolveSibling(name), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
