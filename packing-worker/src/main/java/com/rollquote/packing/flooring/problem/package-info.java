/** A house's floors as a packing problem in which each room has several ways to be cut. */
@NullMarked
package com.rollquote.packing.flooring.problem;

import org.jspecify.annotations.NullMarked;
