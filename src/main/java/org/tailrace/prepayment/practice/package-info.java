@NullMarked
package org.tailrace.prepayment.practice;

import org.jspecify.annotations.NullMarked;
