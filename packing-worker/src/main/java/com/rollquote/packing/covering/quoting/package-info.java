/** Turns a covering request into searches, and what they find into the quote's options. */
@NullMarked
package com.rollquote.packing.covering.quoting;

import org.jspecify.annotations.NullMarked;
