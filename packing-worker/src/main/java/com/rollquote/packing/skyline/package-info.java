/** Searches for plain rectangles, which fill a sheet of a trial length from one side, like a rising skyline. */
@NullMarked
package com.rollquote.packing.skyline;

import org.jspecify.annotations.NullMarked;
