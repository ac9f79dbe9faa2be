@NullMarked
package org.tailrace.calc.metering;

import org.jspecify.annotations.NullMarked;
