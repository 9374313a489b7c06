/** Keeps the gateway within its memory when it is asked for more than it can serve. */
@NullMarked
package com.rollquote.gateway.load;

import org.jspecify.annotations.NullMarked;
