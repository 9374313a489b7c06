package com.rollquote.cutstock.solver;

/**
 * Equal strips to cut.
 *
 * @param phase how far past a pattern mark each must start; 0 on plain stock
 */
public record Item(long length, long phase, long quantity) {}
