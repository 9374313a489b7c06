/** One-dimensional cutting stock with pattern phases, on integers of any scale. */
@NullMarked
package com.rollquote.cutstock.solver;

import org.jspecify.annotations.NullMarked;
