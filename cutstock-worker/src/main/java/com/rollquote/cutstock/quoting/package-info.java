/** From a quote's demand to cutting problems, and from their answers to its plan. */
@NullMarked
package com.rollquote.cutstock.quoting;

import org.jspecify.annotations.NullMarked;
