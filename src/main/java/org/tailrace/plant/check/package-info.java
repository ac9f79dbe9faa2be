@NullMarked
package org.tailrace.plant.check;

import org.jspecify.annotations.NullMarked;
