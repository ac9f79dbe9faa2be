@NullMarked
package org.tailrace.prepayment;

import org.jspecify.annotations.NullMarked;
