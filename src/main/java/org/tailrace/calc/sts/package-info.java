@NullMarked
package org.tailrace.calc.sts;

import org.jspecify.annotations.NullMarked;
