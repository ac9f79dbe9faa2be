@NullMarked
package org.tailrace.calc.money;

import org.jspecify.annotations.NullMarked;
