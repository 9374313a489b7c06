/** Puts the whole stack under load. */
@NullMarked
package com.rollquote.benchmarks.load;

import org.jspecify.annotations.NullMarked;
