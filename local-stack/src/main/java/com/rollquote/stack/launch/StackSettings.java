package com.rollquote.stack.launch;

import com.rollquote.stack.supervision.Ports;
import java.net.URI;
import java.nio.file.Path;

/** What a user may choose about a stack. */
public record StackSettings(int port, Path data, int cutstockWorkers, int packingWorkers) {

    /** Where the gateway answers. */
    public URI address() {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }
}
