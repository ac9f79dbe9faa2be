@NullMarked
package org.tailrace.funds;

import org.jspecify.annotations.NullMarked;
