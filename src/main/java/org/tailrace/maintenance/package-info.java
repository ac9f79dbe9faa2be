@NullMarked
package org.tailrace.maintenance;

import org.jspecify.annotations.NullMarked;
