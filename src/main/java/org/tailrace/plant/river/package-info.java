@NullMarked
package org.tailrace.plant.river;

import org.jspecify.annotations.NullMarked;
