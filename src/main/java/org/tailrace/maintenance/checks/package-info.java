@NullMarked
package org.tailrace.maintenance.checks;

import org.jspecify.annotations.NullMarked;
