/** Reading the parts of an HTTP request. */
@NullMarked
package com.rollquote.gateway.http;

import org.jspecify.annotations.NullMarked;
