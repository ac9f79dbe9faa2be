@NullMarked
package org.tailrace.maintenance.work;

import org.jspecify.annotations.NullMarked;
