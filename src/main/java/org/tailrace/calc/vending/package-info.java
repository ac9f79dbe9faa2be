@NullMarked
package org.tailrace.calc.vending;

import org.jspecify.annotations.NullMarked;
