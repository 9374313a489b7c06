/** The build's last step: packing an installation for download. */
@NullMarked
package com.rollquote.stack.archive;

import org.jspecify.annotations.NullMarked;
