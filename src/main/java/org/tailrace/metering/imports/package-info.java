@NullMarked
package org.tailrace.metering.imports;

import org.jspecify.annotations.NullMarked;
