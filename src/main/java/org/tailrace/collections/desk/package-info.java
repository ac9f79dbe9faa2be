@NullMarked
package org.tailrace.collections.desk;

import org.jspecify.annotations.NullMarked;
