/** Exact lengths and their units. */
@NullMarked
package com.rollquote.model.length;

import org.jspecify.annotations.NullMarked;
