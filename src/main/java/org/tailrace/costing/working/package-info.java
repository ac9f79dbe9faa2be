@NullMarked
package org.tailrace.costing.working;

import org.jspecify.annotations.NullMarked;
