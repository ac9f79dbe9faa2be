@NullMarked
package org.tailrace.calc.calendar;

import org.jspecify.annotations.NullMarked;
