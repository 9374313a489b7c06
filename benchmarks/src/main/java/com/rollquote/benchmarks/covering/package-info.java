/** Measures the fronts of coverings, and how soon they are found. */
@NullMarked
package com.rollquote.benchmarks.covering;

import org.jspecify.annotations.NullMarked;
