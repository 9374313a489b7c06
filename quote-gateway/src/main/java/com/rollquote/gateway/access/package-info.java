/** Who may call what, from where, and how often. */
@NullMarked
package com.rollquote.gateway.access;

import org.jspecify.annotations.NullMarked;
