@NullMarked
package org.tailrace.prepayment.tokens;

import org.jspecify.annotations.NullMarked;
