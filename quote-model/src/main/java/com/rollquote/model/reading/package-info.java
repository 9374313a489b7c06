/** Reads a caller's JSON into a request, and finds every fault in it. */
@NullMarked
package com.rollquote.model.reading;

import org.jspecify.annotations.NullMarked;
