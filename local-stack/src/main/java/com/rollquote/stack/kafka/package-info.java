/** A real single-node Kafka broker, in a JVM of its own. */
@NullMarked
package com.rollquote.stack.kafka;

import org.jspecify.annotations.NullMarked;
