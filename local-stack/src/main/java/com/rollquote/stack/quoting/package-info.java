/** Asks a running stack for a quote, and words the answer for a person. */
@NullMarked
package com.rollquote.stack.quoting;

import org.jspecify.annotations.NullMarked;
