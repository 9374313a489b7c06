package com.rollquote.stack.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Packs an installation as a tar.gz. The services have most of their libraries in common, so a jar that is already in
 * the archive becomes a hard link, which the assembly plugin cannot do.
 */
final class Archive {
    private static final int PROGRAM_OR_FOLDER = 0755;
    private static final int PLAIN_FILE = 0644;

    private final Path installation;
    private final String topFolder;
    private final TarArchiveOutputStream tar;
    private final List<Path> packedJars = new ArrayList<>();

    private Archive(Path installation, String topFolder, TarArchiveOutputStream tar) {
        this.installation = installation;
        this.topFolder = topFolder;
        this.tar = tar;
    }

    /** Takes the installation's folder, the file {@code NAME.tar.gz} that unpacks to {@code NAME/}, and gzip's level. */
    public static void main(String[] args) throws IOException {
        Path installation = Path.of(args[0]);
        Path file = Path.of(args[1]);
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(Integer.parseInt(args[2]));
        gzip.setBufferSize(1 << 16);
        try (OutputStream out = Files.newOutputStream(file);
                TarArchiveOutputStream tar = new TarArchiveOutputStream(
                        new BufferedOutputStream(new GzipCompressorOutputStream(out, gzip), 1 << 16), "UTF-8");
                Stream<Path> paths = Files.walk(installation)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            Archive archive =
                    new Archive(installation, file.getFileName().toString().replace(".tar.gz", ""), tar);
            for (Path path : paths.sorted().toList()) {
                archive.add(path);
            }
        }
    }

    private void add(Path path) throws IOException {
        Optional<Path> twin = packedTwinOf(path);
        if (Files.isDirectory(path)) {
            tar.putArchiveEntry(entry(path, TarConstants.LF_DIR));
        } else if (twin.isPresent()) {
            TarArchiveEntry link = entry(path, TarConstants.LF_LINK);
            link.setLinkName(nameOf(twin.get()));
            tar.putArchiveEntry(link);
        } else {
            TarArchiveEntry entry = entry(path, TarConstants.LF_NORMAL);
            entry.setSize(Files.size(path));
            tar.putArchiveEntry(entry);
            Files.copy(path, tar);
            if (path.toString().endsWith(".jar")) {
                packedJars.add(path);
            }
        }
        tar.closeArchiveEntry();
    }

    private Optional<Path> packedTwinOf(Path path) throws IOException {
        if (path.toString().endsWith(".jar")) {
            long size = Files.size(path);
            for (Path jar : packedJars) {
                if (Files.size(jar) == size && Files.mismatch(jar, path) == -1) {
                    return Optional.of(jar);
                }
            }
        }
        return Optional.empty();
    }

    /** Owned by root and readable by all, whoever built it and with whatever umask. */
    private TarArchiveEntry entry(Path path, byte type) throws IOException {
        boolean isFolder = type == TarConstants.LF_DIR;
        TarArchiveEntry entry = new TarArchiveEntry(nameOf(path) + (isFolder ? "/" : ""), type);
        entry.setMode(isFolder || path.startsWith(installation.resolve("bin")) ? PROGRAM_OR_FOLDER : PLAIN_FILE);
        entry.setModTime(Files.getLastModifiedTime(path).toInstant().getEpochSecond() * 1000);
        return entry;
    }

    private String nameOf(Path path) {
        return Path.of(topFolder).resolve(installation.relativize(path)).toString();
    }
}
