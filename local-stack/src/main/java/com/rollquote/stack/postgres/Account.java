package com.rollquote.stack.postgres;

import com.rollquote.stack.supervision.StackException;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who PostgreSQL runs as, given that it refuses to run as root.
 *
 * @param prefix what goes before a command to run it as this account, keeping its pid
 * @param uid who must own the server's files
 */
record Account(List<String> prefix, int uid) {
    private static final int ROOT = 0;
    private static final int NOBODY = 65_534;

    /** The caller; or for root, the owner of the files, else root in a user namespace, else {@code nobody}. */
    static Account forFilesIn(Path home) throws IOException, InterruptedException {
        int caller = (int) new UnixSystem().getUid();
        if (caller != ROOT) {
            return new Account(List.of(), caller);
        }
        int owner = (Integer) Files.getAttribute(home, "unix:uid");
        List<Account> candidates = owner == ROOT
                ? List.of(new Account(List.of("unshare", "--user"), ROOT), user(NOBODY))
                : List.of(user(owner));
        for (Account candidate : candidates) {
            if (candidate.canEnter(home.resolve(".."))) {
                return candidate;
            }
        }
        throw new StackException("PostgreSQL cannot run as root, and neither unshare nor setpriv could reach " + home
                + " as another user. Run as an ordinary user, or give --data a folder that others may enter.");
    }

    private static Account user(int uid) {
        return new Account(List.of("setpriv", "--reuid=" + uid, "--regid=" + NOBODY, "--clear-groups"), uid);
    }

    private boolean canEnter(Path folder) throws InterruptedException {
        try {
            return command("test", "-x", folder.normalize().toString())
                            .redirectError(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException toolMissing) {
            return false;
        }
    }

    /** A command that no {@code PG…} variable of the user's can steer towards another server. */
    ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(prefix.stream(), Stream.of(words)).toList());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    /** Hands these files, and what is in them, to this account. */
    void takeOver(Path files) throws IOException {
        try (Stream<Path> paths = Files.walk(files)) {
            for (Path path : paths.toList()) {
                if (!Files.getAttribute(path, "unix:uid", LinkOption.NOFOLLOW_LINKS)
                        .equals(uid)) {
                    Files.setAttribute(path, "unix:uid", uid, LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
    }
}
