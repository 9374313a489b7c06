/** Shares a house's time and threads among the methods that search it. */
@NullMarked
package com.rollquote.packing.flooring.solver;

import org.jspecify.annotations.NullMarked;
