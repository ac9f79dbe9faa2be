@NullMarked
package org.tailrace.costing;

import org.jspecify.annotations.NullMarked;
