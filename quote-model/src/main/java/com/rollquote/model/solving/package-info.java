/** What every solver is given and what it gives back. */
@NullMarked
package com.rollquote.model.solving;

import org.jspecify.annotations.NullMarked;
