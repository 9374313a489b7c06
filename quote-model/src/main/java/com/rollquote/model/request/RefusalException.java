package com.rollquote.model.request;

import java.util.List;

/** A request that cannot be quoted, with every fault found in it. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public RefusalException(List<Fault> faults) {
        super(faults.get(0).pointer() + ": " + faults.get(0).detail()
                + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : ""));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}
