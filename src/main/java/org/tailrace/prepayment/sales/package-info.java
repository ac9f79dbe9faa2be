@NullMarked
package org.tailrace.prepayment.sales;

import org.jspecify.annotations.NullMarked;
