/** What the solvers are measured on. */
@NullMarked
package com.rollquote.benchmarks.cases;

import org.jspecify.annotations.NullMarked;
