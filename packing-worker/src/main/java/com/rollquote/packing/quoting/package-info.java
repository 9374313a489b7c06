/** From a quote's demand to packing problems, and from their answers to its plan. */
@NullMarked
package com.rollquote.packing.quoting;

import org.jspecify.annotations.NullMarked;
