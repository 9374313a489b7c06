/** Draws rolls, walls, floors and stairs to fit a column of any width. */
@NullMarked
package com.rollquote.sheets.drawing;

import org.jspecify.annotations.NullMarked;
