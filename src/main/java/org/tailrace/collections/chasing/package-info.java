@NullMarked
package org.tailrace.collections.chasing;

import org.jspecify.annotations.NullMarked;
