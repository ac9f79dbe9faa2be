@NullMarked
package org.tailrace.household;

import org.jspecify.annotations.NullMarked;
