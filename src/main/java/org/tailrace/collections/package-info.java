@NullMarked
package org.tailrace.collections;

import org.jspecify.annotations.NullMarked;
