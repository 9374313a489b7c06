/** A real PostgreSQL server, unpacked from a jar into the data folder. */
@NullMarked
package com.rollquote.stack.postgres;

import org.jspecify.annotations.NullMarked;
