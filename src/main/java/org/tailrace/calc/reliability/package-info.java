@NullMarked
package org.tailrace.calc.reliability;

import org.jspecify.annotations.NullMarked;
