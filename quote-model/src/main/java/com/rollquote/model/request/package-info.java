/** What a caller asks for, after it has been read and found sound. */
@NullMarked
package com.rollquote.model.request;

import org.jspecify.annotations.NullMarked;
