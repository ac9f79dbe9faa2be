@NullMarked
package org.tailrace.schemes;

import org.jspecify.annotations.NullMarked;
