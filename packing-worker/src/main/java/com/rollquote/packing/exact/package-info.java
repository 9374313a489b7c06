/** CP-SAT models of a packing, for proofs and for re-solving windows of a plan. */
@NullMarked
package com.rollquote.packing.exact;

import org.jspecify.annotations.NullMarked;
