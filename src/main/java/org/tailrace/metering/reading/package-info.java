@NullMarked
package org.tailrace.metering.reading;

import org.jspecify.annotations.NullMarked;
