/** Flooring quotes: from demand to houses, and from their plans to the cheapest laying and its options. */
@NullMarked
package com.rollquote.packing.flooring.quoting;

import org.jspecify.annotations.NullMarked;
