/** A quote's plan as a drawing, a sheet to print and a cut list. {@link com.rollquote.sheets.CutSheet} is the way in. */
@NullMarked
package com.rollquote.sheets;

import org.jspecify.annotations.NullMarked;
