@NullMarked
package org.tailrace.prepayment.keys;

import org.jspecify.annotations.NullMarked;
