/** Measures the local stack from outside, through {@code ./rollquote} and HTTP, as a user meets it. */
@NullMarked
package com.rollquote.benchmarks.stack;

import org.jspecify.annotations.NullMarked;
