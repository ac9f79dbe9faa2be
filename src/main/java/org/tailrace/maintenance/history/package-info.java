@NullMarked
package org.tailrace.maintenance.history;

import org.jspecify.annotations.NullMarked;
