@NullMarked
package org.tailrace.metering.round;

import org.jspecify.annotations.NullMarked;
