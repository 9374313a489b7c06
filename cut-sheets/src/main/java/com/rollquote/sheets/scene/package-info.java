/** What a drawing is made of, whatever it is written as. It is measured in CSS pixels, and y runs downwards. */
@NullMarked
package com.rollquote.sheets.scene;

import org.jspecify.annotations.NullMarked;
