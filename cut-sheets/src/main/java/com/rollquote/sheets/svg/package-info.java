/** The drawing for a screen. */
@NullMarked
package com.rollquote.sheets.svg;

import org.jspecify.annotations.NullMarked;
