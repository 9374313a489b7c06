/** How the model is spelt in JSON, for callers and for storage. */
@NullMarked
package com.rollquote.model.json;

import org.jspecify.annotations.NullMarked;
