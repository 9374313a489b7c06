/** Measures flooring quotes. */
@NullMarked
package com.rollquote.benchmarks.flooring;

import org.jspecify.annotations.NullMarked;
