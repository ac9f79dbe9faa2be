@NullMarked
package org.tailrace.plant.log;

import org.jspecify.annotations.NullMarked;
