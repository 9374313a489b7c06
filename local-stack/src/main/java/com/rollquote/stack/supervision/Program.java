package com.rollquote.stack.supervision;

import java.io.IOException;
import java.nio.file.Path;

/** Something the stack runs as a process of its own. */
public interface Program {

    /** Names the pid file and the log. */
    String name();

    /** The loopback port it listens on. */
    int port();

    /**
     * Does what must precede each start, and gives the command. Its first argument must be {@code -D} or {@code --}
     * followed by the {@linkplain DataFolder#ownerMark() folder's mark}.
     *
     * @param temporary an empty folder for this process alone
     */
    ProcessBuilder prepare(Path temporary) throws IOException, InterruptedException;

    /** Whether the process with this pid is ready for work. */
    boolean isReady(long pid) throws IOException, InterruptedException;
}
