@NullMarked
package org.tailrace.plant;

import org.jspecify.annotations.NullMarked;
