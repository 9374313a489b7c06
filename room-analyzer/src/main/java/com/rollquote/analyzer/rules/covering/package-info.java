/** Finds a first covering of a room, with few pieces. */
@NullMarked
package com.rollquote.analyzer.rules.covering;

import org.jspecify.annotations.NullMarked;
