@NullMarked
package org.tailrace.network.editing;

import org.jspecify.annotations.NullMarked;
