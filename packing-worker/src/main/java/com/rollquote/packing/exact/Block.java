package com.rollquote.packing.exact;

import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import com.rollquote.packing.problem.Box;

/**
 * One box of one form of a part.
 *
 * @param least the box at its shortest, where it lies in the part
 */
public record Block(IntervalVar along, IntervalVar across, Literal present, Box least) {}
