@NullMarked
package org.tailrace.prepayment.meters;

import org.jspecify.annotations.NullMarked;
