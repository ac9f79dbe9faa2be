@NullMarked
package org.tailrace.maintenance.complaints;

import org.jspecify.annotations.NullMarked;
