@NullMarked
package org.tailrace.plant.demand;

import org.jspecify.annotations.NullMarked;
