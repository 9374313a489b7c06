package com.rollquote.stack.quoting;

import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file to save a plan in. Its extension says in which form. */
public final class PlanFile {
    private static final Pattern EXTENSION = Pattern.compile("\\.(pdf|svg|csv)$");

    private final Path path;
    private final String extension;

    private PlanFile(Path path, String extension) {
        this.path = path;
        this.extension = extension;
    }

    /** Empty if no plan comes in a form of that extension. */
    public static Optional<PlanFile> at(Path path) {
        Matcher extension = EXTENSION.matcher(path.toString().toLowerCase(Locale.ROOT));
        return extension.find() ? Optional.of(new PlanFile(path, extension.group(1))) : Optional.empty();
    }

    String extension() {
        return extension;
    }

    /** Tries the folder out, so that nobody waits for a plan that cannot be kept. */
    public void requireWritable() {
        if (Files.isDirectory(path)) {
            throw new StackException("cannot write " + path + ": it is a folder.");
        }
        try {
            if (Files.exists(path) && !Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            Files.delete(Files.createFile(draftBeside(target())));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Replaces the file whole, or leaves it as it was. */
    public void write(byte[] plan) {
        try {
            Path target = target();
            Path draft = draftBeside(target);
            try {
                Files.move(Files.write(draft, plan), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** A link stays one, and the file behind it is replaced. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path;
    }

    private static Path draftBeside(Path target) {
        Path draft = target.resolveSibling(".rollquote-" + UUID.randomUUID() + ".part");
        draft.toFile().deleteOnExit();
        return draft;
    }

    private StackException cannotWrite(IOException failure) {
        String cause = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            cause = "there is no such folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileSystemException refusal) {
            cause = refusal.getReason();
        }
        return new StackException("cannot write " + path + ": " + cause + ".", failure);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
