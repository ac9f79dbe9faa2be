@NullMarked
package org.tailrace.metering.fitting;

import org.jspecify.annotations.NullMarked;
