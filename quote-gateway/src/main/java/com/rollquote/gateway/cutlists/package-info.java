/** Reads cut lists as people save them from spreadsheets, or paste them. */
@NullMarked
package com.rollquote.gateway.cutlists;

import org.jspecify.annotations.NullMarked;
