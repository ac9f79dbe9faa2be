@NullMarked
package org.tailrace.maintenance.equipment;

import org.jspecify.annotations.NullMarked;
