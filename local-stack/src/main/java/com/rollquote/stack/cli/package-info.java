/** The {@code rollquote} command. Results go to standard output; progress and errors go to standard error. */
@NullMarked
package com.rollquote.stack.cli;

import org.jspecify.annotations.NullMarked;
