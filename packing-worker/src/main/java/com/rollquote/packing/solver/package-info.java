/** The packing solver's entry point, and the portfolio of methods behind it. */
@NullMarked
package com.rollquote.packing.solver;

import org.jspecify.annotations.NullMarked;
