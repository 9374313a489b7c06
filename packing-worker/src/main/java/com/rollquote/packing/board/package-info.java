/** What the methods of the portfolio share. */
@NullMarked
package com.rollquote.packing.board;

import org.jspecify.annotations.NullMarked;
