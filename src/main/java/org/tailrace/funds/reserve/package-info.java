@NullMarked
package org.tailrace.funds.reserve;

import org.jspecify.annotations.NullMarked;
