@NullMarked
package org.tailrace.calc.finance;

import org.jspecify.annotations.NullMarked;
