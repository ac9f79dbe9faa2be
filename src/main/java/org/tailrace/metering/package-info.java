@NullMarked
package org.tailrace.metering;

import org.jspecify.annotations.NullMarked;
