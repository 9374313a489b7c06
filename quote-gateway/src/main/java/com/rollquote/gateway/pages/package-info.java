/** The calculator's and the console's files, and the headers that keep a browser safe. */
@NullMarked
package com.rollquote.gateway.pages;

import org.jspecify.annotations.NullMarked;
