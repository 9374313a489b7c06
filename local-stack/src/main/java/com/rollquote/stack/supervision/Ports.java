package com.rollquote.stack.supervision;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Finds free ports on the loopback address. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    // Below the range for outgoing connections, one of which could take a port while its process restarts.
    private static final int FIRST = 20_000;
    private static final int END = 32_000;

    private final Set<Integer> given = new HashSet<>();

    /** Takes a port that the user chose, or says why it cannot be had. */
    public void reserve(int port) {
        try {
            bind(port);
            given.add(port);
        } catch (IOException e) {
            boolean taken =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use");
            String cause = taken ? "is already in use" : "cannot be opened (" + e.getMessage() + ")";
            throw new StackException("port " + port + " " + cause + ". Choose another with --port.", e);
        }
    }

    /** A free port that this instance has not given before. */
    public int next() {
        return new SplittableRandom()
                .ints(1_000, FIRST, END)
                .filter(port -> given.add(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new StackException("found no free port from " + FIRST + " to " + END + "."));
    }

    private static boolean isFree(int port) {
        try {
            bind(port);
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    private static void bind(int port) throws IOException {
        new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0]).close();
    }
}
