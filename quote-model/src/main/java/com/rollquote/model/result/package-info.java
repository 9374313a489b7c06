/** What a plan means for the customer: the order, its price and the verdict. */
@NullMarked
package com.rollquote.model.result;

import org.jspecify.annotations.NullMarked;
