/** Linear programs of the covering kind, which are changed a little and solved again thousands of times. */
@NullMarked
package com.rollquote.cutstock.solver.lp;

import org.jspecify.annotations.NullMarked;
