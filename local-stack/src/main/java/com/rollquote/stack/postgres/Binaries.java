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

/** Unpacks the PostgreSQL programs that the build chose for this platform. */
final class Binaries {
    private Binaries() {}

    /** Gives the {@code bin} folder, unpacking below {@code home} unless this very release is already there. */
    static Path install(Path home) throws IOException {
        URL archive = Binaries.class.getResource("/" + archiveName());
        if (archive == null) {
            throw new StackException("this build has no PostgreSQL for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch") + ". Build on this machine, or use docker-compose.yml.");
        }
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

    private static String archiveName() {
        String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        return "postgres-" + system + "-" + processor + ".txz";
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
