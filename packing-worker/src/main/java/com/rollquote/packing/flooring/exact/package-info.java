/** Bounds and proofs for a house. */
@NullMarked
package com.rollquote.packing.flooring.exact;

import org.jspecify.annotations.NullMarked;
