/** Errors as RFC 9457 problem details. */
@NullMarked
package com.rollquote.gateway.problems;

import org.jspecify.annotations.NullMarked;
