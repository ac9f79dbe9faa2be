@NullMarked
package org.tailrace.maintenance.plans;

import org.jspecify.annotations.NullMarked;
