/** Makes a covering ready for the cutter and the fitter: its rolls, its cuts in order, and a symmetric floor. */
@NullMarked
package com.rollquote.packing.covering.layout;

import org.jspecify.annotations.NullMarked;
