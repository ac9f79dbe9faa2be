@NullMarked
package org.tailrace.calc.rating;

import org.jspecify.annotations.NullMarked;
