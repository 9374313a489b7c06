package com.rollquote.stack.postgres;

import com.rollquote.stack.supervision.Folders;
import com.rollquote.stack.supervision.StackException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Unpacks the PostgreSQL programs for this platform. */
final class Binaries {
    private Binaries() {}

    /** Gives the {@code bin} folder, unpacking below {@code home} unless this very release is already there. */
    static Path install(Path home) throws IOException {
        URL archive = archiveFor(System.getProperty("os.name"), System.getProperty("os.arch"));
        long checksum =
                ((JarURLConnection) archive.openConnection()).getJarEntry().getCrc();
        Path release = home.resolve("release-" + Long.toHexString(checksum));
        if (!Files.exists(release)) {
            Path draft = Folders.recreate(home.resolve("release.part"));
            unpack(archive, draft);
            Files.move(draft, release);
        }
        return release.resolve("bin");
    }

    static URL archiveFor(String system, String processor) {
        String platform = switch (system + " " + processor) {
            case "Linux amd64" -> "linux-x86_64";
            case "Linux aarch64" -> "linux-arm_64";
            // Despite its name, this one holds programs for both processors.
            case "Mac OS X x86_64", "Mac OS X aarch64" -> "darwin-x86_64";
            default ->
                throw new StackException(
                        "there is no built-in PostgreSQL for " + system + " on " + processor
                                + ", only for Linux and macOS on x86-64 and ARM. Use servers of your own: see docs/running.md.");
        };
        URL archive = Binaries.class.getResource("/postgres-" + platform + ".txz");
        if (archive == null) {
            throw new StackException("this build has no PostgreSQL for " + system + " on " + processor
                    + ". Build on this machine, or use docker-compose.yml.");
        }
        return archive;
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (InputStream packed = new BufferedInputStream(archive.openStream());
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZCompressorInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    path.toFile().setExecutable((entry.getMode() & 0100) != 0, false);
                }
            }
        }
    }
}
