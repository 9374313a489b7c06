/** The {@code benchmarks/run} command. Each subcommand has a package of its own. */
@NullMarked
package com.rollquote.benchmarks;

import org.jspecify.annotations.NullMarked;
