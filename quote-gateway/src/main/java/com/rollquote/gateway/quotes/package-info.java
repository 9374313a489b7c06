/** The routes under {@code /v1/quotes}. */
@NullMarked
package com.rollquote.gateway.quotes;

import org.jspecify.annotations.NullMarked;
