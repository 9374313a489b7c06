/** The cut list for a spreadsheet. */
@NullMarked
package com.rollquote.sheets.csv;

import org.jspecify.annotations.NullMarked;
