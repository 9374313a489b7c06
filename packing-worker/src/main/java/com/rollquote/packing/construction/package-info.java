/** Plans in milliseconds, by laying one piece after another in the first place that is free. */
@NullMarked
package com.rollquote.packing.construction;

import org.jspecify.annotations.NullMarked;
