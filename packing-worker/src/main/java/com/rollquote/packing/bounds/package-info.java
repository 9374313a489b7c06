/** Lower bounds from the widths that can lie side by side. */
@NullMarked
package com.rollquote.packing.bounds;

import org.jspecify.annotations.NullMarked;
