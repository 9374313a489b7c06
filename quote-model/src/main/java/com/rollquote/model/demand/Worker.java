package com.rollquote.model.demand;

/** The services that solve. */
public enum Worker {
    CUTSTOCK,
    PACKING
}
