/** Shapes to lay on a roll, and ways to lay them, in integers of any scale. The x axis runs along the roll. */
@NullMarked
package com.rollquote.packing.problem;

import org.jspecify.annotations.NullMarked;
