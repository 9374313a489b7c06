/** What a whole stack consists of, and where its parts are installed. */
@NullMarked
package com.rollquote.stack.launch;

import org.jspecify.annotations.NullMarked;
