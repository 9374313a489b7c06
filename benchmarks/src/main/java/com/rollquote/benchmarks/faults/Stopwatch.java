package com.rollquote.benchmarks.faults;

/** Runs from the moment it is made. */
final class Stopwatch {

    private final long began = System.nanoTime();

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
