/** Lengths as people in the trade read them. */
@NullMarked
package com.rollquote.sheets.tape;

import org.jspecify.annotations.NullMarked;
