/** A sparse revised simplex for covering programs, which restarts from its last basis after any change. */
@NullMarked
package com.rollquote.cutstock.solver.lp;

import org.jspecify.annotations.NullMarked;
