/** The packing solver beside plain CP-SAT, and what each rule of its own model is worth. */
@NullMarked
package com.rollquote.benchmarks.packing;

import org.jspecify.annotations.NullMarked;
