/** Harms a running stack under traffic, and checks that its promises hold. */
@NullMarked
package com.rollquote.benchmarks.faults;

import org.jspecify.annotations.NullMarked;
