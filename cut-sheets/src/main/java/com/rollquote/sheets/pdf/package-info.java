/** The sheet for a printer. */
@NullMarked
package com.rollquote.sheets.pdf;

import org.jspecify.annotations.NullMarked;
