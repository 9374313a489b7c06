/** The cutting-stock solver beside its baselines, and on generated orders. */
@NullMarked
package com.rollquote.benchmarks.cutstock;

import org.jspecify.annotations.NullMarked;
