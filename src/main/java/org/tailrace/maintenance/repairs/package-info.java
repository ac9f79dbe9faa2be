@NullMarked
package org.tailrace.maintenance.repairs;

import org.jspecify.annotations.NullMarked;
