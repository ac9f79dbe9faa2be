@NullMarked
package org.tailrace.maintenance.outages;

import org.jspecify.annotations.NullMarked;
