package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Shape;

/** A piece of settled shape. Its bounding box starts at {@code x} and {@code y} of its floor, which only a pattern minds. */
public record Patch(Shape shape, long x, long y) {}
