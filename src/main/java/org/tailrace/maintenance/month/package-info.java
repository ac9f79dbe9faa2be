@NullMarked
package org.tailrace.maintenance.month;

import org.jspecify.annotations.NullMarked;
