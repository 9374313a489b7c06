/** How to cut: the plans of each kind, with the field names that callers see. */
@NullMarked
package com.rollquote.model.plan;

import org.jspecify.annotations.NullMarked;
