package com.rollquote.cutstock.solver;

/** An option of a {@link Demand}'s choice, taken so many times. */
record Pick(int choice, int option, long times) {}
